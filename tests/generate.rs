//! The generators.

use baton::{GenerateOptions, Instance, Solver, families};

fn options(family: &str, size: usize, seed: u64) -> GenerateOptions {
    let mut options = GenerateOptions::new(family);
    (options.size, options.seed) = (Some(size), Some(seed));
    options
}

fn generate(family: &str, size: usize, seed: u64) -> Instance {
    Instance::generate(&options(family, size, seed)).unwrap_or_else(|error| panic!("{family} {size} {seed}: {error}"))
}

#[test]
fn every_family_is_laid_out_and_can_be_solved() {
    for family in families() {
        for size in [family.least_size, family.least_size + family.size_step, family.usual_size] {
            for seed in 0..12 {
                let instance = generate(family.name, size, seed);
                let vertices = instance.to_document().vertices;
                let places = vertices.iter().map(|vertex| [vertex.x, vertex.y].map(|value| value.unwrap().to_bits()));
                assert_eq!(std::collections::HashSet::<_>::from_iter(places).len(), vertices.len());
                assert!(Solver::new(instance).is_ok(), "{} {size} {seed}", family.name);
            }
        }
    }
}

#[test]
fn the_seed_fixes_the_instance_and_matters_only_to_random_families() {
    for family in families() {
        let [first, again, other] = [1, 1, 2].map(|seed| generate(family.name, family.usual_size, seed));
        assert_eq!(first, again);
        assert_eq!(first != other, family.random, "{}", family.name);
        if !family.random {
            assert_eq!(first, Instance::example(&format!("{}-{}", family.name, family.usual_size)).unwrap());
        }
    }
}

#[test]
fn each_family_has_its_shape() {
    let counts = |family, size| {
        let document = generate(family, size, 3).to_document();
        (document.vertices.len(), document.edges.len())
    };
    assert_eq!([counts("line", 40), counts("tree", 40), counts("grid", 6)], [(40, 39), (40, 39), (36, 60)]);
    assert_eq!(generate("line", 40, 3).to_document().path.len(), 40);
    for (family, seed) in ["tree", "geometric"].into_iter().flat_map(|family| (0..8).map(move |seed| (family, seed))) {
        let mut instance = generate(family, 60, seed);
        assert!((2..=60).all(|vertex| instance.set_shortest_path("1", &vertex.to_string()).is_ok()));
        assert!(Instance::from_document(&instance.to_document()).unwrap().notices.is_empty());
    }
}

#[test]
fn the_number_of_agents_leaves_the_graph_as_it_is() {
    let mut options = options("geometric", 30, 5);
    options.agents = Some(41);
    let (many, usual) =
        (Instance::generate(&options).unwrap().to_document(), generate("geometric", 30, 5).to_document());
    assert_eq!((many.agents.len(), many.edges, many.path), (41, usual.edges, usual.path));
}

#[test]
fn a_bad_option_is_named() {
    let with_agents = |family, agents| {
        let mut options = GenerateOptions::new(family);
        options.agents = Some(agents);
        options
    };
    for (options, field) in [
        (options("ring", 5, 1), "family"),
        (options("line", 1, 1), "size"),
        (options("grid", usize::MAX, 1), "size"),
        (options("stride-trap", 4, 1), "size"),
        (with_agents("unit-trap", 3), "agents"),
        (with_agents("tree", 0), "agents"),
    ] {
        let error = Instance::generate(&options).unwrap_err();
        assert_eq!((error.location().field.as_deref(), error.hint().is_some()), (Some(field), true));
    }
}

/// The wasm module is held to the same file.
#[test]
fn generated_instances_never_change() {
    let all: String = families().iter().map(|family| generate(family.name, family.usual_size, 7).to_json()).collect();
    let digest = all.bytes().fold(0u32, |digest, byte| digest.wrapping_mul(31).wrapping_add(byte.into()));
    assert_eq!(digest.to_string(), include_str!("fixtures/generated.digest").trim());
}
