(* Each run of an algorithm as the manual defines it is a run of the relation in its statement. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase StatementManual Connectivity Collapse.
From Steiner12 Require Import Search WholePieces.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Phases.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F : pair_list V) (p q : piece V).

Lemma no_whole_star F s : 0 < s -> no_inter_group_edge adj R F ->
  (forall p, is_whole adj R F p -> ~~ (nilp (forks p) && (s <= size (centre_endpoints p)))) ->
  forall p, is_available adj R F p -> ~~ (nilp (forks p) && (s <= size (centre_endpoints p))).
Proof.
move=> s0 nb none q av; apply/andP=> -[_ le].
have [p [/none + f0 le']] := whole_star_exists nb av (leq_trans s0 le).
by rewrite f0 (leq_trans le).
Qed.

Lemma largest_star_phase_refines s F F' : 0 < s -> largest_star_phase adj R s F F' ->
  star_phase adj R s F F'.
Proof.
move=> s0; elim=> {F F'} [F nb none|F u v F' b _|F p F' nb /andP[av _] e _ _].
- exact: GreedyStop nb (no_whole_star s0 nb none).
- exact: GreedyEdge.
exact: GreedyPiece.
Qed.

(* The largest star is collapsed first, so the phase begins with a complete phase for any t >= s. *)
Lemma largest_star_phase_split s t F F' : 0 < s -> s <= t -> largest_star_phase adj R s F F' ->
  exists2 F1, star_phase adj R t F F1 & largest_star_phase adj R s F1 F'.
Proof.
move=> s0 st; have t0 := leq_trans s0 st.
elim=> {F F'}
  [F nb none|F u v F' b _ [F1 first_phase rest]|F p F' nb wp e best run [F1 first_phase rest]].
- exists F; last exact: WholeStop.
  apply: GreedyStop (nb) (no_whole_star t0 nb _) => p /none.
  by apply: contra => /andP[-> /(leq_trans st)].
- by exists F1 => //; apply: GreedyEdge first_phase.
case: (leqP t (size (centre_endpoints p))) => [le|lt].
  by exists F1 => //; apply: GreedyPiece first_phase => //; [case/andP: wp | case/andP: e => ->].
exists F; last exact: WholePiece run.
apply: GreedyStop (nb) (no_whole_star t0 nb _) => q /best; apply: contraPN => /andP[-> le].
by move/(_ (leq_trans st le)); rewrite leqNgt (leq_trans lt).
Qed.

Lemma least_index_phase_refines F F' : least_index_phase adj R F F' ->
  greedy_phase adj R (@index_below_one V) (has_least_index adj R) F F'.
Proof.
elim=> {F F'} [F nb none|F u v F' b _|F p F' nb /andP[av _] lt best _].
- apply: GreedyStop => // q av; apply/negP=> /(whole_piece_exists nb av)[p [/none /negP]] //.
- exact: GreedyEdge.
apply: GreedyPiece => // q aq /(whole_piece_exists nb aq)[r [wr br le]].
have r0 : 0 < rank r by move: br; rewrite /index_below_one; case: (rank r).
rewrite -(leq_pmul2r r0) mulnAC; apply: leq_trans (leq_mul (best _ wr br) (leqnn _)) _.
by rewrite mulnAC [X in _ <= X]mulnAC leq_mul.
Qed.

Lemma exchange_result_refines F ps : no_four_star_available adj R F ->
  is_exchange_result adj R F ps ->
  [/\ is_forest adj R F ps, is_maximum adj R F ps & forall qs,
  ~ is_comet_replacement adj R F ps qs].
Proof.
move=> /forest_is_whole whole [[/andP[fps _] maximality] no_replacement];
  split=> // [qs /whole /maximality //|qs fit].
by have [/whole /no_replacement] := fit.
Qed.

Lemma no_cluster_no_four_star F : no_cluster adj R F -> no_four_star_available adj R F.
Proof.
case=> _ none _ _ p /and4P[+ _ /andP[fc _] ap]; rewrite all_cat all_map => /andP[/allP ad _].
apply/andP=> -[_ four];
  have /none /negP : is_star adj R F 4 (centre p) (take 4 (centre_endpoints p)).
  by apply/and3P; split; rewrite ?size_takel //; apply/allP=> u /mem_take /ad.
by apply; apply: in_distinct_groups_subseq ap;
  apply: subseq_trans (take_subseq _ _) (prefix_subseq _ _).
Qed.
End Phases.

Theorem manual_runs_are_runs : ManualRunsAreRuns.
Proof.
move=> V adj R T; have star_refines s F F' := @largest_star_phase_refines V adj R s.+1 F F' isT.
split.
- case=> F /(@largest_star_phase_split _ _ _ 3 4) [] // F1 s4 /star_refines s3 fin.
  by exists F1, F.
- case=> F2 F3 ps F6 /star_refines s5 /star_refines s4 + /least_index_phase_refines ph6 fin.
  case/(exchange_result_refines (greedy_phase_postcondition s4).2)=> fps maximality no_replacement.
  exact: SixPhaseRun s5 s4 fps maximality no_replacement ph6 fin.
case=> F2 F3 F4 ps F6 F7 /(@largest_star_phase_split _ _ _ 5 7) [] // F1 s7 /star_refines s5.
move=> /star_refines s4 ph3b + /least_index_phase_refines ph6 ph7 fin.
case/(exchange_result_refines (no_cluster_no_four_star (search_postcondition ph3b)))=> fps
  maximality no_replacement.
exact: EightPhaseRun s7 s5 s4 ph3b fps maximality no_replacement ph6 ph7 fin.
Qed.
