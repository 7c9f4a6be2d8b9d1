(* Every instance has a run of Rayward-Smith and of Six-Phase. This uses excluded middle. *)
From Coq Require Import Classical_Prop.
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Connectivity Collapse Forests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma exists_minimizer X (P : X -> Prop) (m : X -> nat) x : P x -> exists2 y, P y & forall z, P z ->
  m y <= m z.
Proof.
have [n] := ubnP (m x); elim: n x => // n IH x lt Px.
case: (classic (exists2 z, P z & m z < m x)) => [[z Pz l]|no]; first exact: IH (leq_trans l lt) Pz.
by exists x => // z Pz; rewrite leqNgt; apply/negP=> l; apply: no; exists z.
Qed.

Section Runs.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F : pair_list V) (p : piece V).

(* The termination measure of every phase. *)
Definition unconnected_pair_count F := #|[set e : V * V | ~~ connected F e.1 e.2]|.

Lemma step_decreases_unconnected F F' es ins : collapse_step R F F' es ins -> 1 < size es ->
  unconnected_pair_count F' < unconnected_pair_count F.
Proof.
case: es => [|u [|v es]] // st _; apply/proper_card/properP; split.
  by apply/subsetP=> e; rewrite !inE; apply/contra/connected_mono/(step_subset st).
exists (u, v); rewrite inE /=; first by case/andP: (step_distinct st) => _ /andP[/andP[]].
by rewrite negbK (step_connects_endpoints st) // !inE eqxx ?orbT.
Qed.

(* A greedy phase can run if some eligible piece is selectable whenever one is available. *)
Lemma greedy_phase_exists (eligible : pred (piece V)) (selectable : pair_list V -> piece V ->
  Prop) F :
  (forall p, eligible p -> 1 < size (endpoints p)) ->
  (forall F p, no_inter_group_edge adj R F -> is_available adj R F p -> eligible p -> exists q,
  [/\ is_available adj R F q, eligible q & selectable F q]) ->
  exists F', greedy_phase adj R eligible selectable F F'.
Proof.
move=> big has_choice; have [n] := ubnP (unconnected_pair_count F); elim: n F => // n IH F lt.
case: (pickP (fun e => inter_group_edge adj R F e.1 e.2)) => [[u v] /= b|no].
  have [F' gr] := IH _ (leq_trans (step_decreases_unconnected (step_pair (andP b).2) isT) lt).
  by exists F'; apply: GreedyEdge gr.
have nb : no_inter_group_edge adj R F by move=> u v; rewrite (no (u, v)).
case: (classic (exists2 p, is_available adj R F p & eligible p))
  => [[q aq /(has_choice _ _ nb aq)[p [av wp pk]]]|none].
  have [F' gr] :=
    IH _ (leq_trans (step_decreases_unconnected (step_piece av (ltnW (big _ wp))) (big _ wp)) lt).
  by exists F'; apply: GreedyPiece gr.
by exists F; apply: GreedyStop => // p av; apply/negP=> wp; apply: none; exists p.
Qed.

Lemma star_phase_exists s F : 1 < s -> exists F', star_phase adj R s F F'.
Proof.
move=> s1; apply: greedy_phase_exists => [p /andP[_]|H p _ ? ?]; last by exists p.
by rewrite size_endpoints; lia.
Qed.

Lemma finish_exists F : exists T, finish_phase R F T.
Proof.
have [n] := ubnP (unconnected_pair_count F); elim: n F => // n IH F lt.
case: (pickP (fun e => [&& e.1 \in R, e.2 \in R & ~~ connected F e.1 e.2]))
  => [[s t] /and3P[/= sR tR j]|no].
  have /step_pair st :
    in_distinct_groups R F [:: s; t] by rewrite in_distinct_groups2 !terminal_in_group.
  by have [T f] := IH _ (leq_trans (step_decreases_unconnected st isT) lt); exists T;
    apply: FinishPair f.
by exists F; apply: FinishStop => s t sR tR; move: (no (s, t)); rewrite /= sR tR => /negbFE.
Qed.

(* Among any pieces of positive rank, one has the least cost index. Each rank divides #|V|!, so the
   indices scale to natural numbers. *)
Lemma least_among (P : piece V -> Prop) F p :
  (forall q, P q -> is_available adj R F q /\ index_below_one q) -> P p ->
  exists2 q, P q & forall r, P r -> size (edges q) * rank r <= size (edges r) * rank q.
Proof.
move=> spec Pp; have dv q : P q -> rank q %| #|V|`!.
  case/spec=> /and4P[_ _ _ /andP[_ pw]] b; apply: dvdn_fact; apply/andP; split.
    by move: b; rewrite /index_below_one; case: (rank q).
  have /card_uniqP e : uniq (endpoints q) by apply: pairwise_uniq pw => u; rewrite connected_refl.
  by rewrite (leq_trans (leq_pred _)) // -e max_card.
have [q Pq min] := @exists_minimizer _ P (fun q => size (edges q) * (#|V|`! %/ rank q)) p Pp.
exists q => // r Pr.
rewrite -(leq_pmul2r (fact_gt0 #|V|)) -{1}(divnK (dv _ Pq)) -{2}(divnK (dv _ Pr)).
move: (leq_mul (min _ Pr) (leqnn (rank q * rank r))).
move: (_ %/ rank q) => x; move: (_ %/ rank r) => y.
by move: (rank q) (rank r); clear; lia.
Qed.

Lemma phase6_exists F : exists F',
  greedy_phase adj R (@index_below_one V) (has_least_index adj R) F F'.
Proof.
apply: greedy_phase_exists => [p|H p _ av lt]; first by rewrite /index_below_one /rank; lia.
have [q [aq bq] min] := least_among (fun q => id) (conj av lt).
by exists q; split=> // r ar br; apply: min.
Qed.

Lemma forest_size_bound F ps : is_forest adj R F ps ->
  size ps + unconnected_pair_count (collapse F ps) <= unconnected_pair_count F.
Proof.
elim: ps => //= p ps IH /and4P[o _ av /IH]; have [e _] := forest_piece_sizes o.
have : 1 < size (endpoints p) by rewrite e.
by move/(step_decreases_unconnected (step_piece av (forest_piece_nonempty o))); clear; lia.
Qed.

(* Among the largest forests, one with the most comets satisfies (B) and (C). *)
Lemma phase5_exists F : exists ps, [/\ is_forest adj R F ps, is_maximum adj R F ps & forall qs,
  ~ is_comet_replacement adj R F ps qs].
Proof.
have sz ps : is_forest adj R F ps -> size ps <= unconnected_pair_count F.
  by move/forest_size_bound; apply/leq_trans/leq_addr.
have [p0 f0 max] :=
  @exists_minimizer _ (is_forest adj R F) (fun ps => unconnected_pair_count F - size ps) [::] isT.
have [ps [fps e] most] := @exists_minimizer _ (fun ps => is_forest adj R F ps /\ size ps = size p0)
  (fun ps => size p0 - count (has_shape 1 3) ps) p0 (conj f0 erefl).
exists ps; split=> // [qs fq _|qs [fq eq one same]].
  by move: (max _ fq) (sz _ fq); rewrite e; clear; lia.
have count_split s : count (has_shape 1 3) s =
    count (has_shape 1 3) (filter (is_on_bare_trees F ps) s) + count (has_shape 1 3)
      (filter (predC (is_on_bare_trees F ps)) s).
  by elim: s => //= q s ->; case: is_on_bare_trees => /=; clear; lia.
have zero : count (has_shape 1 3) (filter (is_on_bare_trees F ps) ps) = 0.
  rewrite (@eq_in_count _ _ pred0) ?count_pred0 // => q; rewrite mem_filter => /andP[/allP b qp].
  have [oq _ j] := forest_member fps qp; case/orP: (b _ qp) => [|/hasP[]].
    by rewrite /has_shape => /andP[/eqP->].
  by have ee := mem_nth (centre q) (forest_piece_nonempty oq);
    exists (nth (centre q) (endpoints q) 0); rewrite ?j.
move: (most qs (conj fq (etrans eq e))) (count_size (has_shape 1 3) qs).
by rewrite (count_split qs) (count_split ps) one zero same eq e; clear; lia.
Qed.
End Runs.

Theorem runs_exist : RunsExist.
Proof.
move=> V adj R _; split.
  have [F1 ?] := @star_phase_exists _ adj R 4 [::] isT.
  have [F2 ?] := @star_phase_exists _ adj R 3 F1 isT.
  by have [T ?] := finish_exists R F2; exists T, F1, F2.
have [F2 a] := @star_phase_exists _ adj R 5 [::] isT.
have [F3 b] := @star_phase_exists _ adj R 4 F2 isT.
have [ps [c d e]] := phase5_exists adj R F3.
have [F6 f] := phase6_exists adj R (collapse F3 ps).
by have [T h] := finish_exists R F6; exists T; apply: SixPhaseRun a b c d e f h.
Qed.
