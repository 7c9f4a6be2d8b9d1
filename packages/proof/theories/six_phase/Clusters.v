(* The main inequality of Theorem 2: the run saves enough for every family of parts. The facts
   about the run are hypotheses here. SixPhaseRatio.v proves them, and Slack.v reuses this file.

   W is the type of nodes, and T the type of labels. N v is the set of labels that v touches. The
   classes of g3, g5, g6 and g7 are the groups at the checkpoints 3, 5, 6 and 7. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Tactics Coverage Classes PendantForests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Clusters.
Variables (T W : finType) (N : W -> {set T}) (g3 : T -> T).
Implicit Types (I J K : {set W}) (Y Z : {set T}).
Let B := class_image g3 N.
Notation pendant := (pendant N g3).
Hypothesis card_B_le3 : forall v, #|B v| <= 3.

(* Each label has three weights: its saving w, and the numbers of pieces and of comets that phase 5
   assigns to it. A part is a centre c in [parts] together with the forks [fork_set c]. *)
Variables (g5 g6 g7 : T -> T) (w piece_weight comet_weight : T -> nat) (fork_set : W ->
  {set W}) (parts : {set W}).

(* The labels that a part touches, and their number if none repeats. *)
Definition part_labels c := N c :|: coverage N (fork_set c).

Definition slot_count c := #|N c| + 2 * #|fork_set c|.

(* The term that the phases before phase 4 contribute to Lemma 3. For Six-Phase it is 5 * rank. *)
Variable early_term : {set T} -> nat.
Hypothesis centre_coverage_bound : forall I Z, saturated g3 Z -> coverage N I \subset Z ->
  {in I, forall v, 2 < #|N v|} ->
  exists J, [/\ pendant J, J \subset I &
    6 * #|coverage N I| < early_term Z + 6 * #|J| + 12 * #|I| \/
    class_rank g3 Z = 0 /\ #|J| = #|I| /\ #|coverage N I| = 3 * #|I|].
Hypotheses (refines35 : refines g3 g5) (refines56 : refines g5 g6) (refines67 : refines g6 g7).
Hypothesis fork_label_count : forall c f, f \in fork_set c -> #|N f| = 2.
(* The sum of the phases' rates of saving. *)
Hypothesis saving_bound : forall Z, saturated g7 Z ->
  early_term Z + 2 * class_rank g5 Z + class_rank g6 Z + 3 * class_rank g7 Z <=
  12 * weight_sum w Z + 3 * class_rank g3 Z.
Hypothesis phase5_rank : forall Z, saturated g5 Z ->
  class_rank g5 Z = class_rank g3 Z + 2 * (weight_sum piece_weight Z + weight_sum comet_weight Z).
(* Lemma 2, at checkpoints 7 and 6. *)
Hypothesis part_bound7 : forall c, c \in parts ->
  #|g7 @: part_labels c| <= #|fork_set c| + 2 + (#|N c| == 0).
Hypothesis part_bound6 : forall c, c \in parts -> 2 <= #|N c| ->
  #|g6 @: part_labels c| < slot_count c.
(* Conditions (B) and (C), within one saturated set. *)
Hypothesis local_maximality : forall Z J, saturated g5 Z -> pendant J -> coverage N J \subset Z ->
  #|J| <= weight_sum piece_weight Z.
Hypothesis local_no_replacement : forall Z J c f, saturated g5 Z -> class_rank g3 Z = 0 ->
  weight_sum comet_weight Z = 0 -> pendant J ->
  #|J| = weight_sum piece_weight Z -> c \in J -> f \in fork_set c ->
  N f :|: coverage N J \subset Z ->
  #|N f :|: coverage N J| < 2 + 3 * #|J|.

Lemma card_fork_labels c (F : {set W}) : F \subset fork_set c -> #|coverage N F| <= 2 * #|F|.
Proof.
move/subsetP=> s; rewrite mulnC -sum_nat_const; apply: leq_trans (card_coverage_le _ _) _.
by apply: leq_sum => f /s /fork_label_count ->.
Qed.

Lemma card_part_labels c : #|part_labels c| <= slot_count c.
Proof. by apply: leq_trans (card_setU_le _ _) _; rewrite leq_add2l (@card_fork_labels c). Qed.

Lemma card_coverage_parts I : #|coverage part_labels I| <= \sum_(c in I) slot_count c.
Proof.
by apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum => c _; apply: card_part_labels.
Qed.

Lemma centres_sub_parts I : coverage N I \subset coverage part_labels I.
Proof. by apply/bigcupsP=> c /(sub_coverage part_labels); apply/subset_trans/subsetUl. Qed.

Lemma coverage_parts I :
  coverage part_labels I = coverage N I :|: coverage (fun c => coverage N (fork_set c)) I.
Proof. exact: big_split. Qed.

Lemma card_coverage_forks I :
  #|coverage (fun c => coverage N (fork_set c)) I| <= 2 * \sum_(c in I) #|fork_set c|.
Proof.
by apply: leq_trans (card_coverage_le _ _) _; rewrite big_distrr; apply: leq_sum => c _;
  apply: card_fork_labels.
Qed.

(* The centres of I that touch at least three labels. *)
Definition large_centres I := [set c in I | 2 < #|N c|].

Lemma large_centres_sub I : large_centres I \subset I.
Proof. by apply/subsetP=> c /setIdP[]. Qed.

Lemma small_centres_sum I (K := large_centres I) :
  \sum_(c in I :\: K) #|N c| + \sum_(c in I) (2 - #|N c|) = #|I :\: K| * 2.
Proof.
rewrite (sum_split _ (large_centres_sub I)) [X in _ + (X + _)]big1 => [|c /setIdP[_]];
  last by clear; lia.
by rewrite -big_split -sum_nat_const; apply: eq_bigr => c /setDP[cI]; rewrite inE cI /=; clear; lia.
Qed.

Lemma card_coverage_large_small I (K := large_centres I) :
  #|coverage part_labels I| <=
  #|coverage N K| + \sum_(c in I :\: K) #|N c| + 2 * \sum_(c in I) #|fork_set c|.
Proof.
rewrite coverage_parts; apply: leq_trans (card_setU_le _ _) (leq_add _ (card_coverage_forks I)).
by apply: leq_trans (card_coverage_split N (large_centres_sub I)) _;
  rewrite leq_add2l card_coverage_le.
Qed.

(* The parts are disjoint, and phase 6 has gained no rank by checkpoint 6. Then every centre is in
   the forest J, so none touches only two labels. *)
Lemma equality_no_two_star I J Z : I \subset parts -> saturated g6 Z ->
  coverage part_labels I \subset Z -> pendant J -> J \subset I ->
  {in I, forall c, 2 <= #|N c|} -> \sum_(c in I) slot_count c <= #|coverage part_labels I| ->
  class_rank g6 Z <= 2 * #|J| -> I \subset J.
Proof.
move=> /subsetP Ip sZ IZ pJ JI two dis le; apply/subsetP=> c cI.
have [K [Y [cK KI leY [sY YZ KY DY]]]] := component_class_bound sZ IZ cI.
have sD := saturated_refines refines56 (saturatedD sZ sY).
have out : #|J :\: K| <= weight_sum piece_weight (Z :\: Y).
  apply: local_maximality sD (pendantD K pJ) _; apply: subset_trans DY.
  exact: subset_trans (centres_sub_parts _) (coverageS _ (setSD _ JI)).
have loss : \sum_(v in K) #|g6 @: part_labels v|.-1 + #|K| * 2 <= \sum_(v in K) slot_count v.
  rewrite -sum_nat_const -big_split; apply: leq_sum => v /(subsetP KI) vI /=.
  by have := part_bound6 (Ip _ vI) (two _ vI); have := two _ vI; rewrite /slot_count;
    lia_inequalities.
suff: J :&: K == K by move/eqP=> e; move: cK; rewrite -e => /setIP[].
rewrite eqEcard subsetIr /=; move: dis le;
  rewrite (sum_split _ KI) (class_rank_split sY YZ) -(cardsID K J).
move: (card_coverage_split part_labels KI) (card_coverage_parts (I :\: K)) (subset_leq_card KY)
  (class_rankE g6 Y) (phase5_rank sD).
move: (class_rank_refines (Z :\: Y) refines56) out loss leY; clear; lia.
Qed.

(* The parts are disjoint, and their centres form a maximum forest. Then none has a fork, by (C). *)
Lemma equality_no_fork J Z c : saturated g5 Z -> coverage part_labels J \subset Z -> pendant J ->
  class_rank g3 Z = 0 -> weight_sum comet_weight Z = 0 ->
  #|J| = weight_sum piece_weight Z -> 3 * #|J| + 2 * (\sum_(c in J) #|fork_set c|) <=
  #|coverage part_labels J| -> c \in J -> #|fork_set c| = 0.
Proof.
move=> sZ JZ pJ r0 c0 eJ dis cJ; case: (set_0Vmem (fork_set c)) => [->|[f fc]]; first exact: cards0.
have sub : N f :|: coverage N J \subset Z.
  apply: subset_trans JZ; rewrite coverage_parts setUC setUS //.
  exact: subset_trans (sub_coverage N fc) (sub_coverage (fun c => coverage N (fork_set c)) cJ).
have := local_no_replacement sZ r0 c0 pJ eJ cJ fc sub; move: dis.
rewrite coverage_parts (big_setD1 c cJ) /= -{4}(setD1K cJ) coverageU coverage1 -{2}(setD1K fc)
  coverageU coverage1.
rewrite (cardsD1 f (fork_set c)) fc !setUA (setUC _ (N f)).
move: (card_fork_labels (subD1set (fork_set c) f)) (card_coverage_forks (J :\ c)).
set X := N f :|: _; set X1 := coverage N (_ :\ _); set X2 := coverage _ (J :\ c).
move: (card_setU_le (X :|: X1) X2) (card_setU_le X X1); clear; lia.
Qed.

(* If Lemma 3 holds with equality, the parts are 3-stars without forks. *)
Lemma equality_case I Z (K := large_centres I) :
  I \subset parts -> saturated g6 Z -> coverage part_labels I \subset Z -> pendant K ->
  \sum_(c in I) (2 - #|N c|) = 0 -> class_rank g3 Z = 0 -> weight_sum comet_weight Z = 0 ->
  #|K| = weight_sum piece_weight Z ->
  class_rank g6 Z <= 2 * #|K| ->
  #|coverage part_labels I| = 3 * #|K| + 2 * #|I :\: K| + 2 * (\sum_(c in I) #|fork_set c|) ->
  #|I :\: K| + \sum_(c in I) #|fork_set c| = 0.
Proof.
move=> Ip s6 IZ pK d0 r0 c0 eK e6 dis; have KI : K \subset I := large_centres_sub I.
have three : \sum_(c in K) #|N c| <= #|K| * 3.
  rewrite -sum_nat_const; apply: leq_sum => c /(subsetP KI) cI.
  have cZ := subset_trans (sub_coverage N cI) (subset_trans (centres_sub_parts I) IZ).
  by apply: leq_trans (card_le_classes_rank g3 cZ) _; rewrite r0 addn0; apply: card_B_le3.
have IK : I \subset K.
  apply: equality_no_two_star Ip s6 IZ pK (KI) _ _ e6; first by move/eqP: d0;
    rewrite sum_nat_eq0 => /forall_inP.
  rewrite big_split -big_distrr /= (sum_split (fun c => #|N c|) KI) dis.
  by move: three (small_centres_sum I); rewrite -/K; clear; lia.
have eI : K = I by apply/eqP; rewrite eqEsubset KI IK.
rewrite eI setDv cards0 muln0 addn0 in dis pK eK *; rewrite big1 // => c.
by apply: equality_no_fork (saturated_refines refines56 s6) IZ pK r0 c0 eK _; rewrite dis.
Qed.

(* The main inequality in a cluster, which is a saturated set that satisfies Lemma 1. If it failed,
   Lemmas 2 and 3 and condition (B) would all hold with equality. *)
Lemma cluster_saving_bound I Z : I \subset parts -> saturated g7 Z ->
  coverage part_labels I \subset Z ->
  #|g7 @: Z| <= 1 + \sum_(c in I) #|g7 @: part_labels c|.-1 ->
  3 * #|coverage part_labels I| <= 4 * weight_sum w Z + 5 * (#|I| + \sum_(c in I) #|fork_set c|).
Proof.
move=> Ip s7 IZ le7; have s6 := saturated_refines refines67 s7;
  have s5 := saturated_refines refines56 s6.
pose K := large_centres I; have KI : K \subset I := large_centres_sub I.
have KZ := subset_trans (centres_sub_parts K) (subset_trans (coverageS part_labels KI) IZ).
have [|J [pJ JK l3]] := centre_coverage_bound (saturated_refines refines35 s5) KZ;
  first by move=> c /setIdP[].
have lB := local_maximality s5 pJ (subset_trans (coverageS N JK) KZ).
have := small_centres_sum I; have := card_coverage_large_small I; rewrite -/K.
set A := \sum_(c in I) #|fork_set c|; set d := \sum_(c in I) (2 - #|N c|) => eX small.
have l2 : \sum_(c in I) #|g7 @: part_labels c|.-1 <= #|I| + A + d.
  rewrite -[#|I|]sum1_card -!big_split; apply: leq_sum => c /(subsetP Ip) /part_bound7 /=; clear;
    lia.
rewrite leqNgt; apply/negP=> violation.
have [d0 [r0 [c0 [eJ [eK [e6 [dis]]]]]]] : d = 0 /\ class_rank g3 Z = 0 /\
  weight_sum comet_weight Z = 0 /\
    #|J| = weight_sum piece_weight Z /\ #|J| = #|K| /\ class_rank g6 Z <= 2 * #|J| /\
    #|coverage part_labels I| = 3 * #|K| + 2 * #|I :\: K| + 2 * A /\ 0 < #|I :\: K| + A.
  move: (saving_bound s7) (phase5_rank s5) (class_rank_refines Z refines56)
    (class_rank_refines Z refines67) (class_rankE g7 Z) (subset_leq_card IZ).
  move: (card_split KI) le7 l3 lB l2 small eX violation; clearbody A d; clear; lia.
have {}JK : J = K by apply/eqP; rewrite eqEcard JK eK /=.
by rewrite JK in pJ eJ e6; rewrite (equality_case Ip s6 IZ pJ d0 r0 c0 eJ e6 dis).
Qed.

(* The main inequality: 3 * labels <= 4 * saving + 5 * nodes, by induction over the clusters. *)
Theorem coverage_saving_bound I Z : I \subset parts -> saturated g7 Z ->
  coverage part_labels I \subset Z ->
  3 * #|coverage part_labels I| <= 4 * weight_sum w Z + 5 * (#|I| + \sum_(c in I) #|fork_set c|).
Proof.
have [n] := ubnP #|I|; elim: n I Z => // n IH I Z lt Ip sZ IZ.
case: (set_0Vmem I) => [->|[c cI]]; first by rewrite coverage0 cards0.
have [K [Y [cK KI leY [sY YZ KY DY]]]] := component_class_bound sZ IZ cI.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have lt' : #|I :\: K| < n by move: (card_split KI) K0 lt; clear; lia.
have := IH _ _ lt' (subset_trans (subsetDl _ _) Ip) (saturatedD sZ sY) DY.
have := cluster_saving_bound (subset_trans KI Ip) sY KY leY.
have := card_coverage_split part_labels KI.
rewrite /weight_sum (sum_split _ YZ) (sum_split _ KI) (card_split KI); clear; lia.
Qed.
End Clusters.
