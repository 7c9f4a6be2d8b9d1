(* Lemma 3: among the centres that touch three or four labels there is a large forest of 3-stars.

   W is the type of nodes, and T the type of labels. N v is the set of labels that v touches. The
   classes of g3 are the groups before phase 4, and B v is the set of classes that v touches. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Tactics Coverage Classes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section PendantForests.
Variables (T W : finType) (N : W -> {set T}) (g3 : T -> T).
Implicit Types (I J K : {set W}) (Y Z : {set T}).
Let B := class_image g3 N.

(* The centres of a forest of 3-stars, each of which shares at most one class with the earlier
   ones. The proof constructs no other forests. *)
Inductive pendant : {set W} -> Prop :=
| pendant0 : pendant set0
| pendantS v J : #|B v| = 3 -> #|B v :&: coverage B J| <= 1 -> pendant J -> pendant (v |: J).

Lemma pendantU J K : pendant J -> pendant K -> coverage B J :&: coverage B K = set0 ->
  pendant (J :|: K).
Proof.
move=> + pK; elim=> [|v {}J b3 one _ IH]; first by rewrite set0U.
rewrite coverageU coverage1 setIUl => /eqP; rewrite setU_eq0 => /andP[/eqP e /eqP/IH p].
by rewrite -setUA; apply: pendantS => //; rewrite coverageU setIUr e setU0.
Qed.

Lemma pendantD J K : pendant J -> pendant (J :\: K).
Proof.
elim=> [|v {}J b3 one _ IH]; first by rewrite set0D; constructor.
rewrite setDUl; case vK: (v \in K).
  by have /eqP-> : [set v] :\: K == set0; rewrite ?set0U // setD_eq0 sub1set.
have /setDidPl-> : [disjoint [set v] & K] by rewrite disjoints1 vK.
by apply: pendantS => //; apply: leq_trans one; apply/subset_leq_card/setIS/coverageS/subsetDl.
Qed.

Hypothesis card_B_le3 : forall v, #|B v| <= 3.

(* The component K of c, which has the labels Y, contains a forest J that bounds its rank. *)
Lemma pendant_component I Z c : saturated g3 Z -> coverage N I \subset Z -> c \in I ->
  exists K Y J, [/\ c \in K, K \subset I, pendant J /\ J \subset K,
    #|Y| <= class_rank g3 Y + 1 + #|K| + #|J| &
    [/\ saturated g3 Y, Y \subset Z,
    coverage N K \subset Y & coverage N (I :\: K) \subset Z :\: Y]].
Proof.
move=> sZ IZ cI.
pose P K := exists J, [/\ pendant J, J \subset K & #|coverage B K| <= 1 + #|K| + #|J|].
have [||K [Y [cK KI [J [pJ JK le]] leY sep]]] := @saturated_component _ _ g3 N I c Z P sZ IZ cI.
- rewrite /P coverage1 cards1; have := card_B_le3 c; rewrite leq_eqVlt => /orP[/eqP e|l].
    exists (c |: set0); split; rewrite ?e; try by rewrite setU0 ?cards1.
    by apply: pendantS pendant0; rewrite // coverage0 setI0 cards0.
  by exists set0; split; rewrite ?sub0set ?cards0 //; constructor.
- move=> K v _ vK; rewrite -/B => meet [J [pJ JK le]]; rewrite /P coverageU coverage1 cardsU1 vK.
  have e := cardsUI (B v) (coverage B K); have b3 := card_B_le3 v.
  case: (leqP #|B v| (1 + #|B v :&: coverage B K|)) => h.
    by exists J; split=> //; [exact: subsetU (introT orP (or_intror JK)) | lia_inequalities].
  exists (v |: J); split;
    [| exact: setUS | rewrite cardsU1 (contra (subsetP JK v)) //; lia_inequalities].
  have := subset_leq_card (setIS (B v) (coverageS B JK)) => ?; apply: pendantS => //;
    lia_inequalities.
by exists K, Y, J; split=> //; rewrite -/B in leY; move: (class_rankE g3 Y) le leY; clear; lia.
Qed.

(* Induction over the components. To show that I has a forest whose size j satisfies P I Z j, it
   suffices to treat the empty family, and to add one component K with a forest of size j. *)
Lemma pendant_induction (P : {set W} -> {set T} -> nat -> Prop) I0 Z0 :
  (forall Z, saturated g3 Z -> P set0 Z 0) ->
  (forall I Z K Y c j j', c \in K -> K \subset I -> I \subset I0 -> saturated g3 Y -> Y \subset Z ->
     coverage N K \subset Y -> j <= #|K| -> #|coverage N K| <= class_rank g3 Y + 1 + #|K| + j ->
     #|coverage N I| = #|coverage N K| + #|coverage N (I :\: K)| ->
     P (I :\: K) (Z :\: Y) j' -> P I Z (j + j')) ->
  saturated g3 Z0 -> coverage N I0 \subset Z0 -> exists J,
  [/\ pendant J, J \subset I0 & P I0 Z0 #|J|].
Proof.
move=> base add; move: {1 3 4 5}I0 Z0 (subxx I0) => I Z.
have [n] := ubnP #|I|; elim: n I Z => // n IH I Z lt II0 sZ IZ.
case: (set_0Vmem I) => [->|[c cI]].
  by exists set0; split; [constructor | | rewrite cards0; apply: base].
have [K [Y [J [cK KI [pJ JK] le [sY YZ KY DY]]]]] := pendant_component sZ IZ cI.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have [|J' [pJ' JD PJ']] := IH _ _ _ (subset_trans (subsetDl I K) II0) (saturatedD sZ sY) DY.
  by move: (card_split KI) K0 lt; clear; lia.
have split_sets (X : finType) (A D : {set X}) : [disjoint A & D :\: A].
  by rewrite disjoint_sym; apply/setDidPl; rewrite setDDl setUid.
exists (J :|: J'); split.
- apply: pendantU => //; apply/eqP;
    rewrite -subset0 -(saturated_image_disjoint Z sY) !coverage_class_image.
  by apply: setISS; apply/imsetS; [apply: subset_trans KY | apply: subset_trans DY];
    apply: coverageS.
- by rewrite subUset (subset_trans JK KI) (subset_trans JD (subsetDl _ _)).
rewrite (card_disjointU (disjointW JK JD (split_sets _ _ _))).
apply: (add I Z K Y c) => //; [exact: subset_leq_card | exact: leq_trans (subset_leq_card KY) le |].
by rewrite -(card_disjointU (disjointW KY DY (split_sets _ _ _))) -coverageU -{1}(setIidPr KI)
  setID.
Qed.

Hypothesis card_N_le4 : forall v, #|N v| <= 4.

Lemma card_coverage_le4 K : #|coverage N K| <= 4 * #|K|.
Proof.
by rewrite mulnC -sum_nat_const; apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum.
Qed.

Hypothesis rank_gap : forall Z, saturated g3 Z -> 0 < class_rank g3 Z -> 3 <= class_rank g3 Z.

(* Lemma 3. The inequality is strict unless I consists of disjoint 3-stars on singleton classes. *)
Lemma centre_coverage_bound I Z : saturated g3 Z -> coverage N I \subset Z ->
  {in I, forall v, 2 < #|N v|} ->
  exists J, [/\ pendant J, J \subset I &
    6 * #|coverage N I| < 5 * class_rank g3 Z + 6 * #|J| + 12 * #|I| \/
    class_rank g3 Z = 0 /\ #|J| = #|I| /\ #|coverage N I| = 3 * #|I|].
Proof.
move=> sZ IZ three; pose P I Z j := 6 * #|coverage N I| < 5 * class_rank g3 Z + 6 * j + 12 * #|I| \/
  class_rank g3 Z = 0 /\ j = #|I| /\ #|coverage N I| = 3 * #|I|.
apply: (@pendant_induction P) sZ IZ => [Y _|I' Z' K Y c j j' cK KI /subsetP II sY YZ _ jK le eX].
  by rewrite /P coverage0 !cards0; clear; lia.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have x3 := leq_trans (three c (II _ (subsetP KI _ cK))) (subset_leq_card (sub_coverage N cK)).
rewrite /P (class_rank_split sY YZ) eX (card_split KI).
by move: (rank_gap sY) (card_coverage_le4 K) x3 jK le K0; clear; lia.
Qed.
End PendantForests.
