(* The saving of a search for improving trees, and the pieces that an exhaustive one excludes. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase StatementSubtreeSearch Coverage Classes.
From Steiner12 Require Import Connectivity Collapse Labelling Saving TouchedClasses Phase6.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma search_postcondition V adj R t a b stop F F' : @search_until V adj R t a b stop F F' ->
  stop F'.
Proof. by elim. Qed.

Lemma search_no_terminals V adj t a b stop F F' : @search_until V adj set0 t a b stop F F' ->
  F' = F.
Proof.
case=> // H E H' [[|u es] [ins [[_ _ /andP[al _] _ _] _ two _]]] //.
by case/andP: al => /exists_inP[s]; rewrite inE.
Qed.

Section Search.
Variables (V : finType) (adj : rel V) (R : {set V}) (t : nat).
Implicit Types (F E : pair_list V) (p : piece V) (es ins : seq V).
Notation no_improving_tree := (no_improving_tree adj R t).

Lemma step_subtree F E es ins : is_subtree adj R F E es ins -> 0 < size es ->
  collapse_step R F (E ++ F) es ins.
Proof.
case=> _ /allP endpoints ap fr j pos; split=> // [e eF|a b]; first by rewrite mem_cat eF orbT.
by rewrite mem_cat => /orP[/endpoints /andP|]; [right | left].
Qed.

(* An edge between groups is an improving tree. *)
Lemma exhausted_no_inter_group_edge a b F : no_improving_tree a b F -> no_inter_group_edge adj R F.
Proof.
move=> no u v; apply/negP=> /andP[uv ap]; apply: (no [:: (u, v)]).
exists [:: u; v], [::]; split=> //; last by rewrite /= !muln1 leq_addl.
by split=> //=; [rewrite uv | rewrite !inE !eqxx orbT | apply: step_connects (step_pair ap)].
Qed.

Lemma piece_subtree F p : is_available adj R F p ->
  is_subtree adj R F (edges p) (endpoints p) (inner_nodes p).
Proof.
case/and4P=> ad _ fr ap; split=> // [|u v /(piece_connected F) /connected_congr_l <-];
  last exact: piece_connected.
by apply/allP=> -[a b] /piece_edge_nodes /andP.
Qed.

Lemma take_forks_available n F p : is_available adj R F p ->
  is_available adj R F (Piece (centre p) (centre_endpoints p) (take n (forks p))).
Proof.
case: p => c o fs /=; rewrite -{1}(cat_take_drop n fs); move: (take n fs) (drop n fs) => s s'.
rewrite /is_available /in_distinct_groups /edges /endpoints /inner_nodes [forks _]/=
  [centre_endpoints _]/= [centre _]/=.
rewrite !map_cat !flatten_cat !catA -cat_cons cat_uniq (pairwise_cat _ (_ ++ _))
  !(all_cat _ (_ ++ _)).
rewrite (all_cat _ (_ :: _)).
by case/and4P=> /andP[-> _] /andP[-> _] /andP[-> _] /andP[/andP[-> _] /and3P[_ -> _]].
Qed.

(* After an exhaustive search, a comet that is reduced to five forks has cost index above a/b. *)
Lemma exhausted_piece_bound a b F p : 5 < t -> no_improving_tree a b F -> is_available adj R F p ->
  let n := minn 5 (size (forks p)) in let label_class := size (centre_endpoints p) + 2 * n in
  1 < label_class -> (a + b) * (label_class - 1) < b * (label_class + n).
Proof.
move=> t5 no /(take_forks_available 5) /piece_subtree st n label_class big; rewrite ltnNge;
  apply/negP=> le.
have sz : size (take 5 (forks p)) = n by rewrite size_take.
apply: no; do 2 eexists; split; first exact: st.
- by rewrite /= size_map sz; apply: leq_trans t5; rewrite ltnS geq_minl.
- by rewrite size_endpoints /= sz.
by rewrite size_endpoints size_edges /= sz; move: le; rewrite /label_class; clear; lia.
Qed.

(* So the searches at 2/3 and 3/4 reach the checkpoints 6 and 7 of Six-Phase. *)
Lemma exhausted_checkpoint6 F : 5 < t -> no_improving_tree 2 3 F -> no_saving_piece adj R 4 F.
Proof.
move=> t5 no; split=> [|p /(exhausted_piece_bound t5 no)];
  first exact: exhausted_no_inter_group_edge no.
by rewrite /piece_saves /index_below_one /rank size_endpoints size_edges /=;
  move: (size _) (size _); clear; lia.
Qed.

Lemma exhausted_checkpoint7 F : 5 < t -> no_improving_tree 3 4 F -> no_saving_piece adj R 3 F.
Proof.
move=> t5 no; split=> [|p /(exhausted_piece_bound t5 no)];
  first exact: exhausted_no_inter_group_edge no.
by rewrite /piece_saves /index_below_one /rank size_endpoints size_edges /=;
  move: (size _) (size _); clear; lia.
Qed.

Variable T : labelling R.
Notation extends_base := (extends_base T).

Lemma exhausted_touched_classes F v : 5 < t -> extends_base F -> no_improving_tree 4 9 F ->
  #|touched_classes adj T F v| <= 3.
Proof.
move=> t5 l no; apply: (@touched_classes_lt _ _ _ _ _ 4) (exhausted_no_inter_group_edge no) _ _
  => // p /(exhausted_piece_bound t5 no).
by rewrite /nilp /=; move: (size _) (size _); clear; lia.
Qed.

(* A search at cost index a/b saves at least 1 - a/b per unit of rank. *)
Lemma saves_search a c b stop F F' : a + c = b -> 0 < b -> search_until adj R t a b stop F F' ->
  extends_base F ->
  saves_at_rate adj T c b F F'.
Proof.
move=> e b0; elim=> {F F'} [F _ _|F E F' [es [ins [st _ two le]]] _ IH l].
  exact: saves_refl.
apply: saves_trans (l) _ IH; have [ad _ _ _ _] := st; rewrite subn1 in le.
have le2 : size E <= 2 * (size es).-1.
  by rewrite -(leq_pmul2l b0); move: (size E) (size es).-1 le e; clear; nia.
apply: (@saves_step _ _ _ _ _ _ (2 * (size es).-1 - size E)) l (step_subtree st (ltnW two)) _ _.
  by rewrite cost_edges //; move: le2; clear; lia.
by move: (size E) (size es).-1 le le2 e; clear; nia.
Qed.
End Search.
