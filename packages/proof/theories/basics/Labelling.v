(* Labels for the groups of a base state. A later state partitions the labels into classes, one
   class for each of its groups. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* A finite type of labels, each with a representative terminal. Every group of the base state
   contains at least one representative. *)
Record labelling (V : finType) (R : {set V}) := Labelling {
  label_type :> finType;
  base_state : pair_list V;
  default_label : label_type;
  representative : label_type -> V;
  representative_terminal : forall x, representative x \in R;
  labels_cover_terminals : forall t, t \in R -> exists x,
  connected base_state (representative x) t }.

(* The labelling of the empty state, in which each terminal is its own label. *)
Definition terminal_labelling (V : finType) (R : {set V}) t (tR : t \in R) : labelling R :=
  @Labelling V R [finType of {u | u \in R}] [::] (exist _ t tR) val (fun x => valP x)
    (fun u uR => ex_intro _ (exist _ u uR) (connected_refl [::] u)).

Section Labelling.
Variables (V : finType) (R : {set V}) (T : labelling R).
Implicit Types (F : pair_list V) (u v : V) (es ins : seq V) (x y : T) (Z : {set T}).
Notation in_group := (in_group R).
Notation in_distinct_groups := (in_distinct_groups R).
Notation representative := (@representative _ _ T).

Definition extends_base F := {subset base_state T <= F}.

(* A canonical label of the group of u in state F. It is arbitrary if u is free. *)
Definition node_class F u : T :=
  odflt (default_label T) [pick y | connected F (representative y) u].

(* The class of the label x in state F. *)
Definition label_class F x := node_class F (representative x).

Lemma extends_base_mono F F' : {subset F <= F'} -> extends_base F -> extends_base F'.
Proof. by move=> s l e /l /s. Qed.

Lemma representative_in_group F x : in_group F (representative x).
Proof. exact/terminal_in_group/representative_terminal. Qed.

Lemma node_class_congr F u v : connected F u v -> node_class F u = node_class F v.
Proof. by move=> j; congr odflt; apply: eq_pick => y; apply: connected_congr_r. Qed.

Lemma node_class_connected F u : extends_base F -> in_group F u ->
  connected F (representative (node_class F u)) u.
Proof.
move=> l /exists_inP[t /(labels_cover_terminals T)[x /(connected_mono l) j] tu];
  rewrite /node_class.
by case: pickP => // /(_ x); rewrite (connected_trans j tu).
Qed.

Lemma node_class_eq F u v : extends_base F -> in_group F u -> in_group F v ->
  (node_class F u == node_class F v) = connected F u v.
Proof.
by move=> l gu gv; apply/eqP/idP=> [e|/node_class_congr //];
  rewrite -(connected_congr_l _ (node_class_connected l gu)) e node_class_connected.
Qed.

Lemma label_classP F x y : extends_base F ->
  reflect (label_class F x = label_class F y) (connected F (representative x) (representative y)).
Proof. by move=> l; rewrite -node_class_eq ?representative_in_group //; apply: eqP. Qed.

Lemma label_class_node_class F F' u : extends_base F -> {subset F <= F'} -> in_group F u ->
  label_class F' (node_class F u) = node_class F' u.
Proof. by move=> l s /(node_class_connected l) /(connected_mono s) /node_class_congr. Qed.

(* Classes only merge as a run proceeds. *)
Lemma label_class_refines F F' : extends_base F -> {subset F <= F'} ->
  refines (label_class F) (label_class F').
Proof. by move=> l s x y /(label_classP _ _ l) /(connected_mono s) /node_class_congr. Qed.

Lemma in_distinct_groupsE F s : extends_base F ->
  in_distinct_groups F s = all (in_group F) s && uniq (map (node_class F) s).
Proof.
move=> l; apply: andb_id2l; elim: s => //= u s IH /andP[gu gs]; rewrite IH //; congr (_ && _).
elim: s gs {IH} => //= v s IH /andP[gv gs]; by rewrite inE negb_or IH // node_class_eq.
Qed.

Lemma saturated_mem (h : T -> T) Z x y : saturated h Z -> h x = h y -> (x \in Z) = (y \in Z).
Proof. by move=> s e; apply/idP/idP; apply: s. Qed.

Lemma saturated_node_class F F' Z u x : extends_base F -> {subset F <= F'} ->
  saturated (label_class F') Z -> in_group F u ->
  connected F' (representative x) u -> (node_class F u \in Z) = (x \in Z).
Proof.
by move=> l s sZ gu /node_class_congr j; apply: saturated_mem sZ _; rewrite label_class_node_class.
Qed.

(* A step with r + 1 endpoints adds r to the rank of a saturated set that contains it, and leaves
   the rank of any other saturated set unchanged. *)
Lemma step_class_rank F F' es ins e Z : extends_base F -> collapse_step R F F' es ins -> e \in es ->
  saturated (label_class F') Z ->
  class_rank (label_class F') Z =
  class_rank (label_class F) Z + (node_class F e \in Z) * (size es).-1.
Proof.
move=> l st ee sZ; have s := step_subset st; have l' := extends_base_mono s l;
  have fi := label_class_refines l s.
move: (step_distinct st); rewrite in_distinct_groupsE // => /andP[/allP ge un].
pose E := [set x | has (connected F (representative x)) es].
have inE' x : x \in E -> connected F' (representative x) e.
  by rewrite inE => /hasP[u ue /(connected_mono s) /connected_trans]; apply;
    apply: (step_connects_endpoints st).
have miss x y : x \notin E -> label_class F' x = label_class F' y ->
  label_class F x = label_class F y.
  by rewrite inE => no /(label_classP _ _ l');
    rewrite (step_other_groups _ st) ?representative_in_group // => /node_class_congr.
have same (Y : {set T}) : {in Y, forall x, x \notin E} ->
  class_rank (label_class F') Y = class_rank (label_class F) Y.
  by move=> h; apply/eqP;
    rewrite eqn_leq (class_rank_refines _ fi) andbT class_rank_le // => x y /h xE _ /(miss _ _ xE).
have EZ x : x \in E -> (node_class F e \in Z) = (x \in Z).
  by move/inE'; apply: saturated_node_class => //; apply: ge.
case: (node_class F e \in Z) EZ => EZ; last by rewrite addn0 same // => x; apply: contraL => /EZ <-.
have sub : E \subset Z by apply/subsetP=> x /EZ.
have sE : saturated (label_class F) E.
  by move=> x y /(label_classP _ _ l) j; rewrite !inE (eq_has (fun w => connected_congr_l w j)).
have sE' : saturated (label_class F') E.
  by move=> x y /esym xy; apply: contraTT => yE; rewrite -(saturated_mem sE (miss _ _ yE xy)).
have GinE u : u \in es -> node_class F u \in E.
  by move=> ue; rewrite inE; apply/hasP; exists u; rewrite // node_class_connected // ge.
rewrite (class_rank_split sE sub) (class_rank_split sE' sub) (same (Z :\: E)) => [|x /setDP[] //].
have c1 : #|label_class F' @: E| = 1.
  apply/eqP/cards1P; exists (node_class F' e); apply/setP=> y; rewrite inE.
  apply/imsetP/eqP=> [[x /inE' /node_class_congr <- //]|->].
  by exists (node_class F e); rewrite ?GinE // label_class_node_class // ge.
have c2 : #|label_class F @: E| = size es.
  rewrite -(size_map (node_class F)) -(card_uniqP un); apply: eq_card => y.
  apply/imsetP/mapP=> [[x + ->]|[u ue ->]]; first by rewrite inE => /hasP[u ? /node_class_congr];
    exists u.
  by exists (node_class F u); rewrite ?GinE // label_class_node_class // ge.
move: (class_rankE (label_class F) E) (class_rankE (label_class F') E) (step_nonempty st);
  rewrite c1 c2; clear; lia.
Qed.

(* Each group of the base state has exactly one label. *)
Definition is_injective_labelling := forall x y,
  connected (base_state T) (representative x) (representative y) -> x = y.

Lemma base_extends_base : extends_base (base_state T).
Proof. by move=> e. Qed.

Lemma base_label_class : is_injective_labelling -> forall x, label_class (base_state T) x = x.
Proof.
by move=> ex x; apply: ex;
  rewrite (node_class_connected base_extends_base) ?representative_in_group.
Qed.

Lemma base_class_rank : is_injective_labelling -> forall Z,
  class_rank (label_class (base_state T)) Z = 0.
Proof. by move=> ex Z; rewrite /class_rank (eq_imset _ (base_label_class ex)) imset_id subnn. Qed.
End Labelling.
