(* Partitions of a finite type T into the classes of a function g : T -> T, and the rank of a
   union of classes. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Coverage.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Classes.
Variables T W : finType.
Implicit Types (A : W -> {set T}) (I J K : {set W}) (Y Z : {set T}) (g : T -> T).

(* Z is a union of classes of g. *)
Definition saturated g Z := forall x y, g x = g y -> x \in Z -> y \in Z.

(* Each class of g is contained in a class of h. *)
Definition refines g (h : T -> T) := forall x y, g x = g y -> h x = h y.

(* The rank of Z is its size minus its number of classes. *)
Definition class_rank g Z := #|Z| - #|g @: Z|.

Lemma class_rankE g Z : class_rank g Z + #|g @: Z| = #|Z|.
Proof. by rewrite subnK // leq_imset_card. Qed.

Lemma saturatedT g : saturated g setT.
Proof. by move=> x y; rewrite !inE. Qed.

Lemma class_rank_lt_card g (x : T) : class_rank g setT < #|T|.
Proof.
by rewrite -cardsT -(class_rankE g) -addn1 leq_add2l; apply/card_gt0P; exists (g x);
  rewrite imset_f.
Qed.

Lemma saturated_refines g h Z : refines g h -> saturated h Z -> saturated g Z.
Proof. by move=> f s x y /f /s. Qed.

Lemma class_rank_le g h Z : {in Z &, forall x y, g x = g y -> h x = h y :> T} ->
  class_rank g Z <= class_rank h Z.
Proof.
move=> f; apply: leq_sub2l; pose k l := h (odflt l [pick x in Z | g x == l]).
apply: leq_trans (leq_imset_card k _); rewrite -imset_comp (@eq_in_imset _ _ h (k \o g)) // => x xZ.
by rewrite /k /=; case: pickP => [y /andP[yZ /eqP /f ->]|/(_ x)] //; rewrite xZ eqxx.
Qed.

Lemma class_rank_refines g h Z : refines g h -> class_rank g Z <= class_rank h Z.
Proof. by move=> f; apply: class_rank_le => x y _ _ /f. Qed.

Lemma saturatedD g Z Y : saturated g Z -> saturated g Y -> saturated g (Z :\: Y).
Proof.
move=> sZ sY x y e /setDP[xZ xY]; rewrite inE (sZ _ _ e) // andbT.
by apply: contra xY; apply: sY.
Qed.

Lemma saturated_image_disjoint g Z Y : saturated g Y -> g @: Y :&: g @: (Z :\: Y) = set0.
Proof.
move=> s; apply/setP=> l; rewrite !inE; apply/andP=> -[/imsetP[x xY ->] /imsetP[y]].
by case/setDP=> _ /negP + /s /(_ xY).
Qed.

(* The rank is additive over saturated sets. *)
Lemma class_rank_split g Z Y : saturated g Y -> Y \subset Z ->
  class_rank g Z = class_rank g Y + class_rank g (Z :\: Y).
Proof.
move=> s /setIidPr e; have := cardsUI (g @: Y) (g @: (Z :\: Y)).
rewrite saturated_image_disjoint // cards0 -imsetU -{1}e setID.
have := cardsID Y Z; rewrite e -(class_rankE g Z) -(class_rankE g Y) -(class_rankE g (Z :\: Y));
  lia.
Qed.

(* A subset X of Z loses at most the rank of Z when it is mapped to its classes. *)
Lemma card_le_classes_rank g (X : {set T}) Z : X \subset Z -> #|X| <= #|g @: X| + class_rank g Z.
Proof.
move=> XZ; have : #|g @: Z| <= #|g @: X| + #|Z :\: X|.
  rewrite -{1}(setID Z X) (setIidPr XZ) imsetU; apply: leq_trans (card_setU_le _ _) _.
  by rewrite leq_add2l leq_imset_card.
by move: (class_rankE g Z) (card_split XZ); clear; lia.
Qed.

(* The classes that the set A v intersects. *)
Definition class_image g A v := g @: A v.

Lemma coverage_class_image g A I : coverage (class_image g A) I = g @: coverage A I.
Proof. by rewrite /coverage (big_morph (fun X : {set T} => g @: X) (imsetU g) (imset0 g)). Qed.

(* [component_induction] for sets that are linked by common classes. Y is the union of the classes
   that the component K intersects. *)
Lemma saturated_component g A I c Z (P : {set W} -> Prop) : saturated g Z ->
  coverage A I \subset Z -> c \in I -> P [set c] ->
  (forall K v, v \in I -> v \notin K -> 0 < #|class_image g A v :&: coverage (class_image g A) K| ->
  P K -> P (v |: K)) ->
  exists K Y, [/\ c \in K, K \subset I, P K, #|g @: Y| <= #|coverage (class_image g A) K| &
     [/\ saturated g Y, Y \subset Z,
     coverage A K \subset Y & coverage A (I :\: K) \subset Z :\: Y]].
Proof.
move=> sZ IZ cI P1 extend; have [K [cK KI PK dis]] := component_induction cI P1 extend.
have inZ J : J \subset I -> {subset coverage A J <= Z}.
  by move=> JI; apply/subsetP/(subset_trans (coverageS _ JI)).
exists K, [set x in Z | g x \in coverage (class_image g A) K]; split=> //.
  by apply/subset_leq_card/subsetP=> _ /imsetP[x /setIdP[_ ?] ->].
split.
- by move=> x y e /setIdP[xZ]; rewrite inE e (sZ _ _ e).
- by apply/subsetP=> x /setIdP[].
- by apply/subsetP=> x xK; rewrite inE (inZ K) // coverage_class_image imset_f.
apply/subsetP=> x xD; rewrite !inE (inZ _ (subsetDl I K)) // (disjointFr dis) //.
by rewrite coverage_class_image imset_f.
Qed.

(* Lemma 1. In a connected component, each set after the first shares a class with an earlier one.
   So the number of classes is at most 1 + the sum over the sets of (their classes - 1). *)
Lemma component_class_bound g A I c Z : saturated g Z -> coverage A I \subset Z -> c \in I ->
  exists K Y, [/\ c \in K, K \subset I, #|g @: Y| <= 1 + \sum_(v in K) #|g @: A v|.-1 &
     [/\ saturated g Y, Y \subset Z,
     coverage A K \subset Y & coverage A (I :\: K) \subset Z :\: Y]].
Proof.
move=> sZ IZ cI;
  pose P K := #|coverage (class_image g A) K| <= 1 + \sum_(v in K) #|class_image g A v|.-1.
have [||K [Y [? ? PK le ?]]] := @saturated_component g A I c Z P sZ IZ cI.
- by rewrite /P coverage1 big_set1; lia.
- move=> K v _ vK; rewrite /P coverageU coverage1 big_setU1 //=.
  have := cardsUI (class_image g A v) (coverage (class_image g A) K); set s := \sum_(_ in K) _; lia.
by exists K, Y; split=> //; apply: leq_trans le PK.
Qed.
End Classes.
