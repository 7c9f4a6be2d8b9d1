(* Checkpoints 6 and 7 within phase 6, and the number of classes that a part touches at each. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse Labelling Saving.
From Steiner12 Require Import TouchedClasses.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Phase6.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Hypothesis adj_sym : symmetric adj.
Implicit Types (F : pair_list V) (u v c f : V) (p : piece V) (x y l : T) (Fk : {set V}).
Notation in_group := (in_group R).
Notation is_available := (is_available adj R).
Notation node_class := (node_class T).
Notation label_class := (@label_class _ _ T).
Notation extends_base := (extends_base T).
Notation touched_classes := (touched_classes adj T).
Notation touched_labels := (touched_labels adj T).

(* No available piece saves a/12 per unit of rank. Checkpoint 6 has a = 4, and 7 has a = 3. *)
Definition no_saving_piece a F := no_inter_group_edge adj R F /\ forall p, is_available F p ->
  ~~ piece_saves a p.

(* Phase 6 reaches such a state, and saves at the rate a/12 until then, because it always collapses
   a piece of least cost index. *)
Lemma phase6_checkpoint a F F' : a <= 12 ->
  greedy_phase adj R (@index_below_one V) (has_least_index adj R) F F' -> extends_base F ->
  exists F1, [/\ saves_twelfths adj T a F F1,
  no_saving_piece a F1 & greedy_phase adj R (@index_below_one V) (has_least_index adj R) F1 F'].
Proof.
move=> le; elim=> {F F'} [F nb no _|F u v F' b _ IH l|F p F' nb av lt min gr IH l].
- exists F; split; [exact: saves_refl | | exact: GreedyStop].
  by split=> // p /no /negbTE; rewrite /piece_saves => ->.
- have g1 := saves_inter_group_edge le l b; have [s _ _] := g1;
    have [F1 [? ? ?]] := IH (extends_base_mono s l).
  by exists F1; split=> //; apply: saves_trans l g1 _.
case pp: (piece_saves a p).
  have g1 := saves_piece l av pp; have [s _ _] := g1.
  have [F1 [? ? ?]] := IH (extends_base_mono s l).
  by exists F1; split=> //; apply: saves_trans l g1 _.
exists F; split; [exact: saves_refl | | exact: GreedyPiece gr].
split=> // q aq; apply: contraFN pp => /andP[bq]; rewrite /piece_saves lt /=.
move: (min _ aq bq) (lt) (bq); rewrite /index_below_one.
move: (rank p) (rank q) (size (edges p)) (size (edges q)) => r r' e e'; clear => h lt lt' pq.
have r0 : 0 < r' by lia.
have : (a * r' + 12 * e') * r <= 24 * r' * r by apply: leq_mul => //; lia.
move=> h2; have : (a * r + 12 * e) * r' <= 24 * r * r' by lia.
by rewrite leq_pmul2r //; lia.
Qed.

(* Lemma 2. Let the centre c touch b classes, and m together with its forks Fk. Then m is at most
   1 + #|Fk|, or some k of the forks form an available (k,b)-comet, which must save too little. *)
Lemma part_class_bound a F c (Fk : {set V}) : extends_base F -> a <= 6 -> no_saving_piece a F ->
  {in Fk, forall f, adj c f} ->
  let m := #|label_class F @: (touched_labels c :|: coverage touched_labels Fk)| in let b :=
  #|label_class F @: touched_labels c| in
  m <= 1 + #|Fk| \/ exists k, [/\ k <= #|Fk|, m <= b + #|Fk| + k &
    let e := b + 3 * k in let r :=
    (b + 2 * k).-1 in ~~ ((e < 2 * r) && (a * r <= 12 * (2 * r - e)))].
Proof.
move=> lF a6 [nb no] cf /=; have AF v := touched_labels_image adj v lF.
have two v : #|touched_classes F v| < 3.
  apply: touched_classes_lt => // p /no; apply: contra => /andP[/eqP f0].
  rewrite /piece_saves /index_below_one /rank size_endpoints size_edges f0; move: (size _) a6;
    clear => n ? ?.
  by apply/andP; split; nia.
rewrite imsetU -coverage_class_image -/(class_image _ _ _).
case gc: (in_group F c); [left | right].
  pose D f := class_image (label_class F) touched_labels f :\ node_class F c.
  apply: (@leq_trans #|node_class F c |: coverage D Fk|).
    apply/subset_leq_card; rewrite subUset (subset_trans (AF c)) /=.
      apply/bigcupsP=> f fF; apply/subsetP=> l lf; rewrite !inE; case: eqP => //= /eqP ne.
      by apply/bigcupP; exists f; rewrite // !inE ne.
    exact: subset_trans (touched_classes_in_group T nb gc) (subsetUl _ _).
  apply: leq_trans (card_setU_le _ _) _; rewrite cards1 leq_add2l -[#|Fk|]sum1_card.
  apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum => f fF.
  apply: leq_trans (subset_leq_card (setSD _ (AF f))) _.
  by have := two f; rewrite (cardsD1 (node_class F c)) mem_touched_classes // adj_sym cf.
have [|fs [fork_set un sz _ le]] :=
  @select_disjoint_forks _ adj _ T (class_image (label_class F) touched_labels) c (enum Fk).
  by move=> f; rewrite mem_enum => /cf; split=> //;
    apply: leq_trans (subset_leq_card (AF f)) (two f).
rewrite big_enum -cardE in sz le *; exists (size fs); split=> //.
have := no _ (make_piece_available lF nb AF (negbT gc) fork_set un).
by rewrite /piece_saves /index_below_one /rank size_endpoints size_edges /= !size_map -cardE.
Qed.

Lemma no_classes F c : (#|label_class F @: touched_labels c| == 0) = (#|touched_labels c| == 0).
Proof. by rewrite !cards_eq0 imset_eq0. Qed.

(* Lemma 2 at checkpoint 7. *)
Lemma checkpoint7_bound F c Fk : extends_base F -> no_saving_piece 3 F ->
  {in Fk, forall f, adj c f} ->
  #|label_class F @: (touched_labels c :|: coverage touched_labels Fk)| <=
  #|Fk| + 2 + (#|touched_labels c| == 0).
Proof.
move=> lF st /(part_class_bound lF (isT : 3 <= 6) st) /=.
by rewrite -(no_classes F) => -[|[k []]]; clear; lia.
Qed.

(* Lemma 2 at checkpoint 6: a part that could save touches fewer classes than it has slots. *)
Lemma checkpoint6_bound F c Fk : extends_base F -> no_saving_piece 4 F ->
  {in Fk, forall f, adj c f} ->
  (#|touched_labels c| == 2 -> Fk != set0) -> 2 <= #|touched_labels c| ->
  #|label_class F @: (touched_labels c :|: coverage touched_labels Fk)| <
  #|touched_labels c| + 2 * #|Fk|.
Proof.
move=> lF st /(part_class_bound lF (isT : 4 <= 6) st) /= + /implyP; rewrite -card_gt0.
by case=> [|[k []]]; move: (leq_imset_card (label_class F) (touched_labels c)); clear; lia.
Qed.

(* The form of Lemma 2 at checkpoint 6 that Theorem 4 needs, for every part. *)
Lemma checkpoint6_linear_bound F c Fk : extends_base F -> no_saving_piece 4 F ->
  {in Fk, forall f, adj c f} ->
  2 * #|label_class F @: (touched_labels c :|: coverage touched_labels Fk)|.-1 +
  2 * (2 < #|touched_labels c|) <= 4 + 3 * #|Fk| + (2 - #|touched_labels c|).
Proof.
move=> lF st /(part_class_bound lF (isT : 4 <= 6) st) /=.
by case=> [|[k []]]; move: (no_classes F c); clear; lia.
Qed.
End Phase6.
