use crate::common::{Case, for_cases, solve};

#[test]
fn every_inequality_of_the_drawn_proof_holds() {
    let mut proofs = 0;
    for_cases(3000, |Case { solver, naive, .. }| {
        let optimum = solve(solver, "optimal");
        let covered = solver.instance().info().one_way_edges == 0 && naive.length > 0;
        let Ok(proof) = solver.proof(&optimum) else { return assert!(!covered) };
        let (approach, carry) = (proof.longest_approach, proof.longest_carry);
        assert!(approach <= optimum.range && carry <= optimum.range);
        assert_eq!([proof.detour_bound, proof.range_bound], [approach + carry, approach + 2.0 * carry]);
        assert_eq!([proof.relay_bound, proof.three_optima], [proof.bottleneck + carry, 3.0 * naive.optimum() as f64]);
        assert!([proof.bottleneck, proof.longest_detour, proof.detour_bound].is_sorted());
        let best = solve(solver, "matching").range;
        assert!([best, proof.range, proof.relay_bound, proof.range_bound, proof.three_optima].is_sorted());

        let mut reached = 0.0;
        for (index, piece) in proof.pieces.iter().enumerate() {
            assert!(piece.from == reached && piece.to - piece.from <= carry);
            assert!((piece.from..piece.to).contains(&piece.pickup));
            assert!(optimum.legs.iter().any(|leg| (leg.from, leg.approach) == (piece.pickup, piece.approach)));
            assert!(proof.pieces[..index].iter().all(|earlier| earlier.agent != piece.agent));
            assert_eq!(naive.approach(piece.agent, piece.pickup as i64) as f64, piece.approach);
            assert!(naive.approach(piece.agent, piece.from as i64) as f64 <= piece.detour);
            assert!(piece.detour == piece.approach + piece.walk_back && piece.detour <= proof.longest_detour);
            reached = piece.to;
        }
        assert_eq!(reached, naive.length as f64);
        proofs += 1;
    });
    assert!(proofs > 500);
}
