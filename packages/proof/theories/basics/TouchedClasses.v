(* The classes that a node touches, and the construction of an available piece from classes. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse Labelling.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section TouchedClasses.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Implicit Types (F : pair_list V) (u v c f : V) (p : piece V) (x y l : T) (Z : {set T}).
Notation in_group := (in_group R).
Notation is_available := (is_available adj R).
Notation no_inter_group_edge := (no_inter_group_edge adj R).
Notation node_class := (node_class T).
Notation label_class := (@label_class _ _ T).
Notation extends_base := (extends_base T).

(* The classes of the groups that v touches in state F. *)
Definition touched_classes F v := [set node_class F u | u in [set u | adj v u && in_group F u]].

(* The labels that v touches in the base state. *)
Definition touched_labels := touched_classes (base_state T).

(* A neighbour of v in the class l, if there is one. *)
Definition class_neighbour F v l :=
  odflt v [pick u | [&& adj v u, in_group F u & node_class F u == l]].

Lemma mem_touched_classes F v u : adj v u -> in_group F u -> node_class F u \in touched_classes F v.
Proof. by move=> a gu; rewrite imset_f // inE a. Qed.

Lemma class_neighbourP F v l : l \in touched_classes F v -> [/\ adj v (class_neighbour F v l),
  in_group F (class_neighbour F v l) & node_class F (class_neighbour F v l) = l].
Proof.
case/imsetP=> u; rewrite inE => /andP[a gu] ->; rewrite /class_neighbour.
by case: pickP => [w /and3P[? ? /eqP]|/(_ u)] //; rewrite a gu eqxx.
Qed.

Lemma touched_labels_image F v : extends_base F ->
  class_image (label_class F) touched_labels v \subset touched_classes F v.
Proof.
move=> lF; apply/subsetP=> _ /imsetP[x /class_neighbourP[a gu <-] ->].
by rewrite label_class_node_class // mem_touched_classes // (in_group_mono lF).
Qed.

Lemma adjacent_groups_connected F u v : no_inter_group_edge F -> adj u v -> in_group F u ->
  in_group F v -> connected F u v.
Proof.
by move=> /(_ u v) + a gu gv; rewrite /inter_group_edge in_distinct_groups2 a gu gv negbK.
Qed.

Lemma touched_classes_in_group F v : no_inter_group_edge F -> in_group F v ->
  touched_classes F v \subset [set node_class F v].
Proof.
by move=> nb gv; apply/subsetP=> l /class_neighbourP[a gu <-];
  rewrite inE (node_class_congr T (adjacent_groups_connected nb a gv gu)).
Qed.

(* With no edge between groups, a node that touches two classes is free. *)
Lemma touched_classes_free F v : no_inter_group_edge F -> 1 < #|touched_classes F v| ->
  ~~ in_group F v.
Proof.
by move=> nb; apply: contraTN => /(touched_classes_in_group nb) /subset_leq_card;
  rewrite cards1 -leqNgt.
Qed.

Section MakePiece.
(* A v is a subset of the classes that v touches. *)
Variables (F : pair_list V) (A : V -> {set T}).
Hypotheses (lF : extends_base F) (nb : no_inter_group_edge F) (AF : forall v,
  A v \subset touched_classes F v).

(* The piece with centre c and forks fs, in which each node v has one endpoint per class of A v. *)
Definition make_piece c fs := Piece c (map (class_neighbour F c) (enum (A c)))
  [seq (f, (class_neighbour F f (nth (default_label T) (enum (A f)) 0),
  class_neighbour F f (nth (default_label T) (enum (A f)) 1))) | f <- fs].

Definition class_list s := flatten [seq enum (A v) | v <- s].

Definition are_forks c fs := all (fun f => adj c f && (#|A f| == 2)) fs.

Lemma make_piece_shape c fs : has_shape (size fs) #|A c| (make_piece c fs).
Proof. by rewrite /has_shape /= !size_map -cardE !eqxx. Qed.

Lemma make_piece_spec c fs : are_forks c fs ->
  [/\ map (node_class F) (endpoints (make_piece c fs)) = class_list (c :: fs),
  all (in_group F) (endpoints (make_piece c fs)) &
  all (fun e => adj e.1 e.2) (edges (make_piece c fs))].
Proof.
have W v l : l \in enum (A v) -> _ :=
  fun h => class_neighbourP (subsetP (AF v) l (etrans (esym (mem_enum _ _)) h)).
rewrite /endpoints /edges /class_list /= map_cat !all_cat -!map_comp !all_map map_id_in
  => [|l /W[] //].
have -> : all (preim (class_neighbour F c) (in_group F)) (enum (A c)) by apply/allP=> l /W[].
rewrite [all _ (enum _)](introT allP) => [|l /W[] //] /=.
elim: fs => //= f fs IH /andP[/andP[-> two] /IH[/(congr1 (drop (size (enum (A c))))) + -> ->]].
rewrite !drop_size_cat // => ->; move: two (W f); rewrite cardE.
case: (enum (A f)) => [|a [|b []]] //= _ w.
by have [|-> -> ->] := w a; last have [|-> -> ->] := w b; rewrite ?inE ?eqxx ?orbT.
Qed.

(* The piece is available if its centre is free and its classes are distinct. *)
Lemma make_piece_available c fs : ~~ in_group F c -> are_forks c fs ->
  uniq (class_list (c :: fs)) -> is_available F (make_piece c fs).
Proof.
move=> fc fork_set un; have [e gr ad] := make_piece_spec fork_set.
rewrite /Statement.is_available ad (in_distinct_groupsE _ lF) gr e un /inner_nodes /= -map_comp
  map_id fc /= !andbT.
apply/andP; split; last first.
  apply: sub_all fork_set => f /andP[_ /eqP two]; apply: touched_classes_free nb _.
  by rewrite -two subset_leq_card.
have tw : all (fun f => #|A f| == 2) fs by apply: sub_all fork_set => f /andP[].
elim: fs c {fc e gr ad fork_set} un tw => //= f fs IH c.
rewrite /class_list /= cat_uniq => /and3P[_ no un] tw; have /andP[_ tw'] := tw.
rewrite (IH f) // andbT; apply: contra no => cin;
  have /eqP two := allP (tw : all _ (f :: fs)) c cin.
have /card_gt0P[l lc] : 0 < #|A c| by rewrite two.
apply/hasP; exists l; last by rewrite /= mem_enum.
by apply/(@flatten_mapP _ _ (fun v => enum (A v)) (f :: fs)); exists c; rewrite ?mem_enum.
Qed.

(* Selects from s the forks whose two classes occur neither at the centre nor at a fork already
   selected. Each other fork adds at most one class, which gives the final inequality. *)
Lemma select_disjoint_forks c s : {in s, forall f, adj c f /\ #|A f| <= 2} -> exists fs,
  [/\ are_forks c fs,
  uniq (class_list (c :: fs)), size fs <= size s,
  {subset class_list (c :: fs) <= A c :|: \bigcup_(f <- s) A f} &
  #|A c :|: \bigcup_(f <- s) A f| <= #|A c| + size s + size fs].
Proof.
elim: s => [_|f s IH h].
  by exists [::]; rewrite big_nil setU0 /class_list /= cats0 enum_uniq !addn0; split=> // l;
    rewrite mem_enum.
have [|fs [fork_set un sz sub le]] := IH; first by move=> v vs; apply: h; rewrite inE vs orbT.
have [cf two] := h f (mem_head _ _); rewrite big_cons setUCA /=; set X := A c :|: _ in sub le *.
have e := cardsUI (A f) X; case: (leqP #|A f| (1 + #|A f :&: X|)) => count_bound.
  exists fs; split=> //; [exact: leqW | by move=> l /sub lX; rewrite inE lX orbT | ].
  by move: e count_bound le; rewrite -/X; move: #|_ :|: X| #|X| #|A c| (size s) (size fs); clear;
    lia.
have [A2 /eqP] : #|A f| = 2 /\ #|A f :&: X| = 0 by move: two count_bound; clear; lia.
rewrite cards_eq0 setI_eq0 => dis.
have pe : perm_eq (class_list [:: c, f & fs]) (enum (A f) ++ class_list (c :: fs)).
  by rewrite /class_list /= perm_catCA.
exists (f :: fs); split=> //.
- by rewrite /= cf A2.
- rewrite (perm_uniq pe) cat_uniq enum_uniq un andbT /=; apply/hasPn=> l /sub /(disjointFl dis).
  by rewrite /= mem_enum => ->.
- by move=> l; rewrite (perm_mem pe) mem_cat mem_enum in_setU => /orP[|/sub] ->; rewrite ?orbT.
by move: e two le => /=; move: #|_ :|: X| #|X| #|A c| (size s) (size fs); clear; lia.
Qed.
End MakePiece.

(* If no star of s groups is available, every node touches fewer than s classes. *)
Lemma touched_classes_lt F s v : extends_base F -> no_inter_group_edge F -> 1 < s ->
  (forall p, is_available F p -> ~~ (nilp (forks p) && (s <= size (centre_endpoints p)))) ->
  #|touched_classes F v| < s.
Proof.
move=> lF nb s1 no; rewrite ltnNge; apply/negP=> big.
have /no : is_available F (make_piece F (touched_classes F) v [::]).
  apply: make_piece_available => //; first exact: touched_classes_free nb (leq_trans s1 big).
  by rewrite /class_list /= cats0 enum_uniq.
by rewrite /= size_map -cardE big.
Qed.

Lemma touched_classes_after_stars s F F' v : 1 < s -> star_phase adj R s F F' -> extends_base F' ->
  #|touched_classes F' v| < s.
Proof. by move=> s1 /greedy_phase_postcondition[nb no] lF; apply: touched_classes_lt. Qed.

(* The same bound holds for the classes of the labels that v touches in the base state. *)
Lemma label_classes_after_stars s F F' v : 1 < s -> star_phase adj R s F F' -> extends_base F' ->
  #|label_class F' @: touched_labels v| < s.
Proof.
move=> s1 st lF;
  exact: leq_ltn_trans (subset_leq_card (touched_labels_image v lF))
  (touched_classes_after_stars v s1 st lF).
Qed.
End TouchedClasses.
