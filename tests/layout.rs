//! Coordinates for graphs that lack them.

use baton::{Instance, ReadOptions};
use serde_json::{Value, json};

type Point = [f64; 2];
type Edge = (usize, usize, u64);

fn graph(count: usize, edges: &[Edge], path: &[usize], placed: &[(usize, Point)]) -> Instance {
    let mut vertices: Vec<Value> = (0..count).map(|vertex| json!({"id": vertex.to_string()})).collect();
    for &(vertex, [x, y]) in placed {
        vertices[vertex] = json!({"id": vertex.to_string(), "x": x, "y": y});
    }
    let edge = |(from, to, weight): &Edge| json!({"from": from.to_string(), "to": to.to_string(), "weight": weight});
    let (edges, path): (Vec<_>, Vec<_>) =
        (edges.iter().map(edge).collect(), path.iter().map(usize::to_string).collect());
    let document = json!({"baton": 1, "vertices": vertices, "edges": edges, "path": path});
    Instance::read(document.to_string().as_bytes(), &ReadOptions::default()).unwrap().instance
}

fn drawn(mut instance: Instance, keep_existing: bool) -> Vec<Point> {
    instance.lay_out(keep_existing);
    let points: Vec<Point> = instance.to_document().vertices.iter().map(|at| [at.x.unwrap(), at.y.unwrap()]).collect();
    assert!(points.iter().flatten().all(|place| place.is_finite()));
    points
}

fn grid(columns: usize, rows: usize) -> Vec<Edge> {
    let right = (0..columns * rows).filter(|at| (at + 1) % columns != 0).map(|at| (at, at + 1, 1));
    right.chain((columns..columns * rows).map(|at| (at - columns, at, 1))).collect()
}

fn apart(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn least_gap(points: &[Point]) -> f64 {
    let gaps = (0..points.len()).flat_map(|a| (0..a).map(move |b| apart(points[a], points[b])));
    gaps.fold(f64::INFINITY, f64::min)
}

fn extent(points: &[Point], axis: usize) -> (f64, f64) {
    points.iter().fold((f64::MAX, f64::MIN), |(low, high), point| (low.min(point[axis]), high.max(point[axis])))
}

#[test]
fn a_grid_comes_out_as_a_grid_lying_flat_in_whole_numbers() {
    for (columns, rows) in [(3, 6), (24, 50)] {
        let edges = grid(columns, rows);
        let points = drawn(graph(columns * rows, &edges, &[], &[]), false);
        assert!(points.iter().flatten().all(|place| place.fract() == 0.0));
        assert!(edges.iter().all(|&(from, to, _)| (55.0..105.0).contains(&apart(points[from], points[to]))));
        assert!(least_gap(&points) > 55.0);
        assert!(extent(&points, 0).1 > 1.8 * extent(&points, 1).1);
    }
}

#[test]
fn the_path_runs_from_left_to_right() {
    for path in [[0, 1, 2, 3, 4], [4, 3, 2, 1, 0]] {
        let points = drawn(graph(10, &grid(5, 2), &path, &[]), false);
        assert!(path.windows(2).all(|pair| points[pair[0]][0] + 60.0 < points[pair[1]][0]), "{points:?}");
    }
}

#[test]
fn heavier_edges_are_longer_but_none_vanishes_or_takes_over() {
    let edges = [(0, 1, 0), (1, 2, 70), (2, 3, 100), (3, 4, 200), (4, 5, 1), (5, 6, 1_000_000_000)];
    let points = drawn(graph(7, &edges, &[], &[]), false);
    let lengths = [0, 2, 3, 5].map(|from| apart(points[from], points[from + 1]));
    assert!(lengths.windows(2).all(|pair| pair[0] < pair[1]) && lengths[0] > 30.0 && lengths[3] < 400.0, "{lengths:?}");
}

#[test]
fn vertices_never_coincide() {
    let star: Vec<Edge> = (1..900).map(|leaf| (0, leaf, 1)).collect();
    let clique: Vec<Edge> = (0..30).flat_map(|a| (0..a).map(move |b| (a, b, 0))).collect();
    let tree: Vec<Edge> = (1..500).map(|child| ((child - 1) / 3, child, 1)).collect();
    for (count, edges) in [(900, star), (30, clique), (500, tree), (40, vec![]), (2, vec![(0, 1, 0)]), (0, vec![])] {
        assert!(least_gap(&drawn(graph(count, &edges, &[], &[]), false)) > 30.0, "{count} vertices");
    }
}

#[test]
fn a_detour_does_not_hide_behind_a_heavy_edge() {
    let [a, b, c] = drawn(graph(3, &[(0, 1, 1), (1, 2, 1), (0, 2, 50)], &[0, 2], &[]), false)[..] else { panic!() };
    let height = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])).abs() / apart(a, c);
    assert!(height > 20.0, "{height}");
}

#[test]
fn separate_parts_do_not_overlap() {
    let edges: Vec<Edge> =
        (0..7).flat_map(|part| grid(3, 2).into_iter().map(move |(a, b, _)| (6 * part + a, 6 * part + b, 1))).collect();
    let points = drawn(graph(42, &edges, &[], &[]), false);
    let parts: Vec<_> = points.chunks(6).map(|part| [extent(part, 0), extent(part, 1)]).collect();
    for (index, one) in parts.iter().enumerate() {
        assert!(parts[..index].iter().all(|two| one.iter().zip(two).any(|(a, b)| a.1 < b.0 || b.1 < a.0)));
    }
    assert!((1.0..3.0).contains(&(extent(&points, 0).1 / extent(&points, 1).1)));
}

#[test]
fn placed_vertices_stay_and_the_others_fill_the_holes_at_their_scale() {
    let corners = |at: &usize| [0, 5, 24, 29].contains(at);
    let most = |at: &usize| ![8, 9, 20].contains(at);
    for (step, is_placed) in [(50.5, &most as &dyn Fn(&usize) -> bool), (0.001, &most), (300.0, &corners)] {
        let place = |at: usize| [12.25 + (at % 6) as f64 * step, -41.5 + (at / 6) as f64 * step];
        let placed: Vec<_> = (0..30).filter(is_placed).map(|at| (at, place(at))).collect();
        let points = drawn(graph(31, &grid(6, 5), &[], &placed), true);
        assert!(placed.iter().all(|&(at, point)| points[at] == point));
        assert!((0..30).all(|at| apart(points[at], place(at)) < 0.7 * step), "{step}: {points:?}");
        assert!(least_gap(&points) > 0.3 * step && apart(points[30], place(24)) < 3.0 * step);
    }
}

#[test]
fn odd_existing_coordinates_do_no_harm() {
    for placed in [vec![(4, [7.0, 7.0])], vec![(0, [0.0; 2]), (1, [0.0; 2])], vec![(0, [1e308; 2]), (1, [-1e308; 2])]] {
        let points = drawn(graph(9, &grid(3, 3), &[], &placed), true);
        assert!(placed.iter().all(|&(at, point)| points[at] == point));
        assert!(least_gap(&points[1..]) > 0.0);
    }
}

#[test]
fn a_fresh_layout_ignores_old_coordinates() {
    let fresh = |placed: &[(usize, Point)]| drawn(graph(12, &grid(4, 3), &[0, 1], placed), false);
    assert_eq!(fresh(&[]), fresh(&[(3, [5.5, 1e6])]));
}
