(* Every instance has a run of the algorithms of Theorems 3 and 4. This uses excluded middle. *)
From Coq Require Import Classical_Prop.
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase StatementSubtreeSearch Connectivity.
From Steiner12 Require Import Search SixPhaseRuns.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* A search can run if its stop condition holds whenever no improving tree is left. *)
Lemma search_exists V adj R t a b (stop : pair_list V -> Prop) F :
  (forall F, no_improving_tree adj R t a b F -> stop F) -> exists F',
  search_until adj R t a b stop F F'.
Proof.
move=> stops; have [n] := ubnP (unconnected_pair_count F); elim: n F => // n IH F lt.
case: (classic (exists E, is_improving_tree adj R t a b F E)) => [[E gd]|no]; last first.
  by exists F; apply/SearchStop/stops => E gd; apply: no; exists E.
have [es [ins [st _ two _]]] := gd.
have [F' sw] := IH _ (leq_trans (step_decreases_unconnected (step_subtree st (ltnW two)) two) lt).
by exists F'; apply: SearchTree sw.
Qed.

Lemma exhaustive_search_exists V adj R t a b F : exists F', @exhaustive_search V adj R t a b F F'.
Proof. exact: search_exists. Qed.

Theorem subtree_search_runs_exist : SubtreeSearchRunsExist.
Proof.
move=> V adj R t; have [F1 s1] := @star_phase_exists _ adj R 7 [::] isT.
have [F2 s2] := @star_phase_exists _ adj R 5 F1 isT.
have [F3 s3] := @star_phase_exists _ adj R 4 F2 isT.
have [F4 s4] := exhaustive_search_exists adj R t 4 9 F3.
have [ps [c d e]] := phase5_exists adj R F4.
have [F6 s6] := exhaustive_search_exists adj R t 2 3 (collapse F4 ps).
have [F7 s7] := exhaustive_search_exists adj R t 3 4 F6.
have [F8 s8] := exhaustive_search_exists adj R t 149 150 F7; have [T h] := finish_exists R F8.
by exists T; apply: SubtreeSearchRun s1 s2 s3 s4 c d e s6 s7 s8 h.
Qed.

(* Whatever violates the stop condition of phase 3b or 7 is a tree that the phase may collapse. *)
Section Progress.
Variables (V : finType) (adj : rel V) (R : {set V}) (F : pair_list V).
Implicit Types (es ins : seq V) (E : pair_list V).

(* A tree with root v connects the endpoints es through n free nodes, which may repeat. *)
Definition has_tree v es n := exists E ins,
  [/\ size ins = n /\ (size E).+1 = size es + n, v \in ins,
  all (predC (in_group R F)) ins,
  {in E, forall e, [&& adj e.1 e.2, e.1 \in es ++ ins & e.2 \in es ++ ins]} &
  {in es ++ ins, forall u, connected E v u}].

Lemma has_tree_root v : ~~ in_group R F v -> has_tree v [::] 1.
Proof.
by move=> fv; exists [::], [:: v]; split; rewrite /= ?fv ?inE // => u; rewrite inE => /eqP->;
  apply: connected_refl.
Qed.

Lemma has_tree_endpoint v es n x : adj v x -> has_tree v es n -> has_tree v (x :: es) n.
Proof.
move=> a [E [ins [[sz sE] vi fr ed j]]]; exists ((v, x) :: E), ins; split=> //;
  first by rewrite /= sE.
  move=> e /predU1P[->|/ed/and3P[-> h h']]; rewrite /= !inE ?h ?h' ?orbT //.
  by rewrite a eqxx mem_cat vi !orbT.
move=> u /predU1P[->|/j]; first exact/connected_pair/mem_head.
by apply: connected_mono => e eE; rewrite inE eE orbT.
Qed.

Lemma has_tree_join v es n v' es' n' : adj v v' -> has_tree v' es' n' -> has_tree v es n ->
  has_tree v (es' ++ es) (n' + n).
Proof.
move=> a [E' [ins' [[sz' sE'] vi' fr' ed' j']]] [E [ins [[sz sE] vi fr ed j]]].
have m u : (u \in (es' ++ es) ++ ins' ++ ins) = (u \in es' ++ ins') || (u \in es ++ ins).
  by rewrite !mem_cat orbACA.
exists ((v, v') :: E' ++ E), (ins' ++ ins); split.
- by rewrite /= !size_cat; move: sz sz' sE sE'; clear; lia.
- by rewrite mem_cat vi orbT.
- by rewrite all_cat fr fr'.
- move=> e; rewrite !m inE [e \in _]mem_cat => /or3P[/eqP->|/ed'|/ed]; try by case/and3P=> -> -> ->;
    rewrite ?orbT.
  by rewrite /= a !mem_cat vi vi' !orbT.
move=> u; rewrite m => /orP[/j' h|/j]; last by apply: connected_mono => e eE;
  rewrite inE mem_cat eE !orbT.
by apply: connected_trans (connected_pair (mem_head _ _)) (connected_mono _ h) => e eE;
  rewrite inE mem_cat eE !orbT.
Qed.

Lemma has_tree_not_distinct t a b v es n : no_improving_tree adj R t a b F -> has_tree v es n ->
  n <= t -> 1 < size es ->
  b * n <= a * (size es - 1) -> ~~ in_distinct_groups R F es.
Proof.
move=> no [E [ins [[sz sE] _ fr ed j]]] nt two le; apply/negP=> ap; apply: (no E); exists es, ins.
split; rewrite ?sz //; last by move: (size E) (size es) sE two le; clear; nia.
split=> //; try by apply/allP=> e /ed /andP[].
by move=> x y /j jx /j jy; apply: (@connected_mono _ E);
  [move=> e eE; rewrite mem_cat eE | rewrite -(connected_congr_l _ jx)].
Qed.

Lemma star_has_tree s v es : is_star adj R F s v es -> has_tree v es 1 /\ size es = s.
Proof.
case/and3P=> fv /eqP-> al; split=> //; elim: es al => [_|x es IH /andP[a /IH]];
  first exact: has_tree_root.
exact: has_tree_endpoint.
Qed.

(* Each cluster of phase 3b is a tree of at most 6 free nodes and cost index at most 4/9. *)
Lemma exhausted_no_cluster : no_improving_tree adj R 6 4 9 F -> no_cluster adj R F.
Proof.
move=> no; split; first exact: exhausted_no_inter_group_edge no.
- by move=> v es /star_has_tree[h sz]; apply: has_tree_not_distinct no h _ _ _; rewrite ?sz.
- move=> u v es es' a /star_has_tree[h sz] /star_has_tree[h' sz'].
  have -> : in_distinct_groups R F (es ++ es') = in_distinct_groups R F (es' ++ es).
    rewrite /in_distinct_groups !all_cat !pairwise_cat (andbC (all _ es)) (andbC (pairwise _ es))
      allrelC.
    by congr [&& _, _ & _]; apply: eq_allrel => x y; rewrite connected_sym.
  by apply: has_tree_not_distinct no (has_tree_join a h' h) _ _ _; rewrite ?size_cat ?sz ?sz'.
move=> u l fu sz al.
suff [h e] : has_tree u (flatten (map snd l)) (size l).+1 /\
  size (flatten (map snd l)) = 3 * size l.
  by apply: has_tree_not_distinct no h _ _ _; rewrite ?e sz.
elim: l al {sz} => [_|p l IH /andP[/andP[a /star_has_tree[h sz]] /IH[h' e]]]; first by split=> //;
  apply: has_tree_root.
by split; [apply: has_tree_join a h h' | rewrite /= size_cat sz e mulnS].
Qed.

Lemma tail_has_tree q v es : is_tail adj R F q v es -> exists n,
  [/\ has_tree v es n, n <= q & size es = n.+1].
Proof.
elim=> {q v es} [q v x y /has_tree_root h ax ay|q v x v' es /has_tree_root h ax a _ [n [h' le sz]]].
  by exists 1; split=> //; do 2 apply: has_tree_endpoint => //.
exists (n + 1); split; rewrite /= ?sz ?addn1 // -addn1; apply: has_tree_endpoint ax _.
by rewrite -[es]cats0; apply: has_tree_join a h' h.
Qed.

(* Each long comet is a tree of at most 10 free nodes and cost index at most 11/12. *)
Lemma exhausted_no_long_comet : no_improving_tree adj R 10 11 12 F -> no_long_comet adj R F.
Proof.
move=> no; split=> [|u es fu]; first exact: exhausted_no_inter_group_edge no.
suff h k : has_branches adj R F u k es -> exists n,
  [/\ has_tree u es n, n <= 1 + 3 * k & (size es).+1 = n + k].
  move/h=> [n [hu le sz]]; apply: has_tree_not_distinct no (hu) (le) _ _; last by move: le sz;
    clear; lia.
  by move: sz; clear; lia.
elim=> {k es}
  [|k es x a _ [n [h le sz]]|k es v es' a /tail_has_tree[n' [h' le' sz']] _ [n [h le sz]]].
- by exists 1; split=> //; apply: has_tree_root.
- by exists n; split;
    [apply: has_tree_endpoint | move: le; clear; lia | move: sz => /=; clear; lia].
exists (n' + n); split; [exact: has_tree_join a h' h | by move: le le'; clear; lia |].
by rewrite size_cat; move: sz sz'; clear; lia.
Qed.
End Progress.

Theorem eight_phase_runs_exist : EightPhaseRunsExist.
Proof.
move=> V adj R; have [F1 s1] := @star_phase_exists _ adj R 7 [::] isT.
have [F2 s2] := @star_phase_exists _ adj R 5 F1 isT.
have [F3 s3] := @star_phase_exists _ adj R 4 F2 isT.
have [F4 s4] := search_exists F3 (@exhausted_no_cluster _ adj R).
have [ps [c d e]] := phase5_exists adj R F4.
have [F6 s6] := phase6_exists adj R (collapse F4 ps).
have [F7 s7] := search_exists F6 (@exhausted_no_long_comet _ adj R).
have [T h] := finish_exists R F7.
by exists T; apply: EightPhaseRun s1 s2 s3 s4 c d e s6 s7 h.
Qed.
