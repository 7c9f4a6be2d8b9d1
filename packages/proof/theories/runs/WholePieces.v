(* For each available piece there is a whole piece that is at least as good. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementManual Coverage Connectivity Collapse Labelling.
From Steiner12 Require Import TouchedClasses Forests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section WithLabels.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R) (F : pair_list V).
Hypotheses (lF : extends_base T F) (nb : no_inter_group_edge adj R F).
Implicit Types (p q : piece V) (c v : V).
Notation A := (touched_classes adj T F).

Lemma class_neighbours_use_all v :
  uses_all_groups adj R F v (map (class_neighbour adj F v) (enum (A v))).
Proof.
apply/forall_inP=> u /andP[a gu]; have l := mem_touched_classes T a gu;
  have [_ gw e] := class_neighbourP l.
by rewrite has_map; apply/hasP; exists (node_class T F u);
  rewrite ?mem_enum //= -(node_class_eq lF) // e.
Qed.

Lemma make_piece_whole c fs : ~~ in_group R F c -> are_forks adj A c fs ->
  uniq (class_list A (c :: fs)) ->
  is_whole adj R F (make_piece adj F A c fs).
Proof.
move=> fc fo un; apply/and3P; split;
  [exact: make_piece_available | exact: class_neighbours_use_all |].
rewrite all_map; apply: sub_all fo => f /andP[_] /=; have := class_neighbours_use_all f.
by rewrite cardE; case: (enum _) => [|x [|y []]].
Qed.

Lemma whole_star_at c : ~~ in_group R F c ->
  exists p, [/\ is_whole adj R F p, forks p = [::] & size (centre_endpoints p) = #|A c|].
Proof.
move=> fc; exists (make_piece adj F A c [::]); split=> //; last by rewrite /= size_map -cardE.
by apply: make_piece_whole; rewrite // /class_list /= cats0 enum_uniq.
Qed.

(* The endpoints of a piece are in distinct classes that its inner nodes touch. *)
Lemma size_endpoints_le p : is_available adj R F p ->
  size (endpoints p) <= #|A (centre p) :|: \bigcup_(f <- map fst (forks p)) A f|.
Proof.
move=> av; have /and4P[/allP ad _ _] := av;
  rewrite (in_distinct_groupsE _ lF) => /andP[_ /card_uniqP].
rewrite size_map => <-; apply/subset_leq_card/subsetP=> _ /mapP[u ue ->].
have gu := endpoint_in_group av ue; apply/setUP; case/endpointsP: ue => [uc|[f fp uf]];
  [left | right].
  by apply: mem_touched_classes gu; apply: (ad (_, _)); apply/edgesP; left.
rewrite bigcup_seq; apply/bigcupP; exists f.1; first exact: map_f.
apply: mem_touched_classes gu; apply: (ad (_, _)); apply/edgesP; right; exists f => //.
by move: uf; rewrite !inE => /orP[] /eqP->; rewrite eqxx !orbT.
Qed.

Lemma size_centre_endpoints_le p : is_available adj R F p ->
  size (centre_endpoints p) <= #|A (centre p)|.
Proof.
by move/(drop_forks_available true)/size_endpoints_le; rewrite /endpoints /= big_nil setU0 cats0.
Qed.

(* If some node touches three groups, a whole star is at least as good as q. Otherwise every fork
   is whole. Each further group of the centre then displaces at most one fork, which does not
   raise the cost index. *)
Lemma whole_piece_with_labels q : is_available adj R F q -> index_below_one q -> exists p,
  [/\ is_whole adj R F p, index_below_one p & size (edges p) * rank q <= size (edges q) * rank p].
Proof.
move=> av; have le := size_centre_endpoints_le av; rewrite /index_below_one /rank => lt.
case: (pickP (fun v => (2 < #|A v|) && (size (centre_endpoints q) <= #|A v|)))
  => [v /andP[three b]|none].
  have [p [wp f0 e]] := whole_star_at (touched_classes_free nb (ltnW three)); exists p.
  move: lt three b; rewrite !size_endpoints !size_edges f0 e [size [::]]/=.
  by move: #|A v| (size (centre_endpoints q)) (size (forks q)) => s b a ? ? ?; split=> //; nia.
have two v : #|A v| <= 2.
  by move: (none v) (none (centre q)) le => /=; move: #|A v| #|A (centre q)|; clear; lia.
have /and4P[/allP ad _ /andP[fc _] _] := av.
have [|fs [fo un sz _ cv]] := @select_disjoint_forks _ adj _ T A (centre q) (map fst (forks q)).
  move=> _ /mapP[f fq ->]; split=> //; apply: (ad (_, _)); apply/edgesP; right.
  by exists f; rewrite ?mem_head.
exists (make_piece adj F A (centre q) fs); rewrite make_piece_whole //.
move: lt le sz (leq_trans (size_endpoints_le av) cv).
rewrite !size_endpoints !size_edges /= !size_map -cardE.
by move: #|A _| (size (centre_endpoints q)) (size (forks q)) (size fs); clear => b' b a k ? ? ? ?;
  split=> //; nia.
Qed.
End WithLabels.

Section WholePieces.
Variables (V : finType) (adj : rel V) (R : {set V}) (F : pair_list V).
Implicit Types p q : piece V.

Lemma labelling_exists p : is_available adj R F p -> 0 < size (endpoints p) -> exists T :
  labelling R, extends_base T F.
Proof.
move=> av /(mem_nth (centre p)) /(endpoint_in_group av) /exists_inP[t tR _].
by exists (terminal_labelling tR).
Qed.

Lemma whole_star_exists q : no_inter_group_edge adj R F -> is_available adj R F q ->
  0 < size (centre_endpoints q) ->
  exists p, [/\ is_whole adj R F p,
  nilp (forks p) & size (centre_endpoints q) <= size (centre_endpoints p)].
Proof.
move=> nb av pos; have [|T lF] := labelling_exists av; first by rewrite size_endpoints addn_gt0 pos.
have /and4P[_ _ /andP[fc _] _] := av; have [p [wp f0 e]] := whole_star_at lF nb fc.
by exists p; rewrite f0 e size_centre_endpoints_le.
Qed.

Lemma whole_piece_exists q : no_inter_group_edge adj R F -> is_available adj R F q ->
  index_below_one q -> exists p,
  [/\ is_whole adj R F p, index_below_one p & size (edges p) * rank q <= size (edges q) * rank p].
Proof.
move=> nb av lt; have [|T lF] := labelling_exists av; last exact: (whole_piece_with_labels lF).
by move: lt; rewrite /index_below_one /rank; case: (size (endpoints q)).
Qed.

Definition no_four_star_available :=
  forall p, is_available adj R F p -> ~~ (nilp (forks p) && (4 <= size (centre_endpoints p))).

(* With no 4-star, every piece of a forest has a whole centre. *)
Lemma forest_is_whole ps : no_four_star_available -> is_forest adj R F ps ->
  is_whole_forest adj R F ps.
Proof.
move=> none fps; rewrite /is_whole_forest fps; apply/allP=> p /(forest_member fps)[o av _].
apply/forall_inP=> u /andP[a gu]; apply/negPn/negP=> new.
have three : size (centre_endpoints p) = 3 by case/orP: o => /andP[_ /eqP].
suff /none :
  is_available adj R F (Piece (centre p) (u :: centre_endpoints p) [::]) by rewrite /= three.
move/(drop_forks_available true): av;
  rewrite /is_available /in_distinct_groups /edges /endpoints /= !cats0 a gu.
by rewrite [all (fun v => ~~ connected F u v) _]all_predC new.
Qed.
End WholePieces.
