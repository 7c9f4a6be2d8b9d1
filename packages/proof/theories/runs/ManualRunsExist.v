(* Every instance has a run of each algorithm as the manual defines it. This uses excluded
   middle. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementManual Collapse Search WholePieces ManualRuns.
From Steiner12 Require Import SixPhaseRuns EightPhaseRuns.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Phases.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F : pair_list V) (p q : piece V).

(* A phase can run if it has a whole piece whenever it has an available one, and if it prefers a
   lower cost index. *)
Lemma whole_phase_exists (eligible : pred (piece V)) (no_worse : rel (piece V)) F :
  (forall p, eligible p -> index_below_one p) ->
  (forall F q, no_inter_group_edge adj R F -> is_available adj R F q -> eligible q ->
     exists2 p, is_whole adj R F p & eligible p) ->
  (forall p q, eligible p -> eligible q -> size (edges p) * rank q <= size (edges q) * rank p ->
  no_worse p q) ->
  exists F', whole_phase adj R eligible no_worse F F'.
Proof.
move=> saves whole prefers.
pose best F p := is_whole adj R F p /\ forall q, is_whole adj R F q -> eligible q -> no_worse p q.
have [p /saves|H q nb av /(whole _ _ nb av)[r wr er]|F' run] :=
  @greedy_phase_exists _ adj R eligible best F.
- by rewrite /index_below_one /rank; lia.
- have [p [/andP[ap _] /saves] //|p [wp ep] min] :=
    @least_among _ adj R (fun p => is_whole adj R H p /\ eligible p) H r _ (conj wr er).
  exists p; split=> //; first by case/andP: wp.
  by split=> // p' wp' ep'; apply/prefers/min.
exists F'; elim: run => {F F'} [F nb none|F u v F' b _|F p F' nb _ e [wp min] _].
- by apply: WholeStop => // p /andP[/none].
- exact: WholeEdge.
exact: WholePiece.
Qed.

Lemma largest_star_phase_exists s F : 2 < s -> exists F', largest_star_phase adj R s F F'.
Proof.
move=> s3; apply: whole_phase_exists => [p /andP[/eqP f0]|H q nb av /andP[_ le]|p q].
- by rewrite /index_below_one /rank size_endpoints size_edges f0; move: (size _) s3; clear; lia.
- have [|p [wp f0 le']] := whole_star_exists nb av; first exact: leq_trans (ltnW (ltnW s3)) le.
  by exists p; rewrite // f0 (leq_trans le).
move=> /andP[/eqP fp +] /andP[/eqP fq]; rewrite /rank !size_endpoints !size_edges fp fq.
by move: (size (centre_endpoints p)) (size (centre_endpoints q)) s3; clear; nia.
Qed.

Lemma least_index_phase_exists F : exists F', least_index_phase adj R F F'.
Proof.
by apply: whole_phase_exists => // H q nb av /(whole_piece_exists nb av)[p [? ? _]]; exists p.
Qed.

Lemma exchange_result_exists F : no_four_star_available adj R F -> exists ps,
  is_exchange_result adj R F ps.
Proof.
move=> none;
  have [ps [/(forest_is_whole none) fps maximality no_replacement]] := phase5_exists adj R F.
by exists ps; split=> //; split=> // qs /andP[/maximality].
Qed.
End Phases.

Theorem manual_runs_exist : ManualRunsExist.
Proof.
move=> V adj R; have [F2 s5] := @largest_star_phase_exists _ adj R 5 [::] isT.
have [F3 s4] := @largest_star_phase_exists _ adj R 4 F2 isT; split.
- have [F s3] := @largest_star_phase_exists _ adj R 3 [::] isT.
  by have [T fin] := finish_exists R F; exists T, F.
- have [_ /exchange_result_exists[ps ph5]] :=
    greedy_phase_postcondition (largest_star_phase_refines (ltn0Sn 3) s4).
  have [F6 ph6] := least_index_phase_exists adj R (collapse F3 ps).
  by have [T fin] := finish_exists R F6; exists T; apply: ManualSixPhaseRun s5 s4 ph5 ph6 fin.
have [F4 ph3b] := search_exists F3 (@exhausted_no_cluster _ adj R).
have [ps ph5] := exchange_result_exists (no_cluster_no_four_star (search_postcondition ph3b)).
have [F6 ph6] := least_index_phase_exists adj R (collapse F4 ps).
have [F7 ph7] := search_exists F6 (@exhausted_no_long_comet _ adj R).
have [T fin] := finish_exists R F7.
by exists T; apply: ManualEightPhaseRun s5 s4 ph3b ph5 ph6 ph7 fin.
Qed.
