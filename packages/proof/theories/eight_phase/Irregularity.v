(* The slack of a family of parts is at least 1/40 of its irregularity: its forks, its repeated
   classes, and its centres that touch fewer than two labels. TightClusters.v turns this into a
   bound on the number of irregular nodes. The notation is that of Slack.v. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Tactics Coverage Classes PendantForests Clusters Slack.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Irregularity.
Variables (T W : finType) (N : W -> {set T}) (g3 g4 : T -> T) (w3 w4 : T -> nat).
Implicit Types (I J K : {set W}) (Y Z : {set T}).
Notation pendant := (pendant N g4).
Notation early_saving Z := (weight_sum w3 Z + weight_sum w4 Z).
Hypothesis bounds : early_phase_bounds N g3 g4 w3 w4.

Variables (g5 g6 : T -> T) (piece_weight comet_weight : T -> nat) (fork_set : W -> {set W})
  (parts : {set W}).
Notation part_labels := (part_labels N fork_set).
Notation slot_count := (slot_count N fork_set).
Hypotheses (refines45 : refines g4 g5) (refines56 : refines g5 g6).
Hypothesis fork_label_count : forall c f, f \in fork_set c -> #|N f| = 2.
Hypothesis phase5_rank : forall Z, saturated g5 Z ->
  class_rank g5 Z = class_rank g4 Z + 2 * (weight_sum piece_weight Z + weight_sum comet_weight Z).
Hypothesis part_bound6 : forall c, c \in parts -> 2 <= #|N c| ->
  #|g6 @: part_labels c| < slot_count c.
Hypothesis part_bound6_linear : forall c, c \in parts ->
  2 * #|g6 @: part_labels c|.-1 + 2 * (2 < #|N c|) <= 4 + 3 * #|fork_set c| + (2 - #|N c|).
Hypothesis local_maximality : forall Z J, saturated g5 Z -> pendant J -> coverage N J \subset Z ->
  #|J| <= weight_sum piece_weight Z.
Hypothesis local_no_replacement : forall Z J c f, saturated g5 Z -> class_rank g4 Z = 0 ->
  weight_sum comet_weight Z = 0 -> pendant J ->
  #|J| = weight_sum piece_weight Z -> c \in J -> f \in fork_set c ->
  N f :|: coverage N J \subset Z ->
  #|N f :|: coverage N J| < 2 + 3 * #|J|.

Definition fork_count I := \sum_(c in I) #|fork_set c|.

Definition centre_deficit I := \sum_(c in I) (2 - #|N c|).

Definition total_slot_count I := \sum_(c in I) slot_count c.

(* The slack is the difference of these two natural numbers. *)
Definition slack_positive_terms I Z :=
  12 * early_saving Z + 2 * class_rank g5 Z + class_rank g6 Z + 12 * (#|I| + fork_count I).

Definition slack_negative_terms I Z :=
  6 * class_rank g4 Z + 6 * #|coverage part_labels I| + 3 * centre_deficit I.

(* The irregularity, 2 * (slots - labels + rank + forks) + deficit, is at most 40 * slack. *)
Definition irregularity_bound I Z :=
  2 * total_slot_count I + 2 * class_rank g4 Z + 2 * fork_count I + centre_deficit I +
  40 * slack_negative_terms I Z <=
  2 * #|coverage part_labels I| + 40 * slack_positive_terms I Z.

(* The bound in one component at checkpoint 6. If it failed, the slack would be 0 although some
   part has a fork, which [equality_case] excludes. *)
Lemma irregularity_bound_component I Z : I \subset parts -> saturated g6 Z ->
  coverage part_labels I \subset Z ->
  #|g6 @: Z| <= 1 + \sum_(c in I) #|g6 @: part_labels c|.-1 -> irregularity_bound I Z.
Proof.
move=> Ip s6 IZ le6; have s5 := saturated_refines refines56 s6;
  have s4 := saturated_refines refines45 s5.
pose K := large_centres N I; have KI : K \subset I := large_centres_sub N I.
have KZ :=
  subset_trans (centres_sub_parts N fork_set K) (subset_trans (coverageS part_labels KI) IZ).
have [|J [pJ JK [_ l3]]] := centre_coverage_slack bounds s4 KZ; first by move=> c /setIdP[].
have [J' [pJ' JK' sh]] := centre_coverage_slack_shared bounds s4 KZ.
have lB := local_maximality s5 pJ (subset_trans (coverageS N JK) KZ).
have lB' := local_maximality s5 pJ' (subset_trans (coverageS N JK') KZ).
have l2 : 2 * (\sum_(c in I) #|g6 @: part_labels c|.-1) + 2 * #|K| <=
  #|I| * 4 + 3 * fork_count I + centre_deficit I.
  have -> : #|K| = \sum_(c in I) (2 < #|N c|).
    by rewrite -sum1dep_card big_mkcondr; apply: eq_bigr => c _; case: (_ < _).
  by rewrite -sum_nat_const !big_distrr -!big_split;
    apply: leq_sum => c /(subsetP Ip) /part_bound6_linear.
have small : \sum_(c in I :\: K) #|N c| + centre_deficit I = #|I :\: K| * 2 :=
  small_centres_sum N I.
have eX :
  #|coverage part_labels I| <= #|coverage N K| + \sum_(c in I :\: K) #|N c| + 2 * fork_count I :=
  card_coverage_large_small fork_label_count I.
have eS : total_slot_count I = \sum_(c in K) #|N c| + \sum_(c in I :\: K) #|N c| + 2 * fork_count I.
  by rewrite /total_slot_count big_split -big_distrr /= (sum_split _ KI).
have x3 : #|coverage N K| <= #|K| * 3 + class_rank g4 Z.
  apply: leq_trans (card_le_classes_rank g4 KZ) _;
    rewrite leq_add2r -coverage_class_image -sum_nat_const.
  by apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum => v _; apply: (card_B_le3 bounds).
have half : class_rank g4 Z <= 2 * early_saving Z by move: (early_rate bounds s4); clear; lia.
rewrite /irregularity_bound /slack_positive_terms /slack_negative_terms leqNgt;
  apply/negP=> violation.
have [d0 [r0 [c0 [eJ [eK [e6 [dis pos]]]]]]] : centre_deficit I = 0 /\ class_rank g4 Z = 0 /\
  weight_sum comet_weight Z = 0 /\
    #|J| = weight_sum piece_weight Z /\ #|J| = #|K| /\ class_rank g6 Z <= 2 * #|J| /\
    #|coverage part_labels I| = 3 * #|K| + 2 * #|I :\: K| + 2 * fork_count I /\ 0 < fork_count I.
  move: (phase5_rank s5) (class_rank_refines Z refines56) (class_rankE g6 Z) (subset_leq_card IZ)
    (card_coverage_le N K).
  by move: (card_split KI) le6 l3 sh lB lB' l2 small eX eS x3 half violation; clear; lia.
have {}JK : J = K by apply/eqP; rewrite eqEcard JK eK /=.
rewrite JK in pJ eJ e6.
have := equality_case (card_B_le3 bounds) refines56 fork_label_count phase5_rank part_bound6
  local_maximality local_no_replacement Ip s6 IZ pJ d0 r0 c0 eJ e6 dis.
by move: pos; rewrite /fork_count; clear; lia.
Qed.

(* The bound for every family of parts, by induction over the components. *)
Theorem irregularity_bound_all I Z : I \subset parts -> saturated g6 Z ->
  coverage part_labels I \subset Z -> irregularity_bound I Z.
Proof.
have [n] := ubnP #|I|; elim: n I Z => // n IH I Z lt Ip sZ IZ.
case: (set_0Vmem I) => [->|[c cI]].
  have s5 := saturated_refines refines56 sZ; have s4 := saturated_refines refines45 s5.
  rewrite /irregularity_bound /slack_positive_terms /slack_negative_terms /total_slot_count
    /fork_count /centre_deficit coverage0 !big_set0 !cards0.
  by move: (early_rate bounds s4) (class_rank_refines Z refines45) (class_rank_refines Z refines56);
    clear; lia.
have [K [Y [cK KI leY [sY YZ KY DY]]]] := component_class_bound sZ IZ cI.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have lt' : #|I :\: K| < n by move: (card_split KI) K0 lt; clear; lia.
have := IH _ _ lt' (subset_trans (subsetDl _ _) Ip) (saturatedD sZ sY) DY.
have := irregularity_bound_component (subset_trans KI Ip) sY KY leY.
have := card_coverage_split part_labels KI.
have s5 := saturated_refines refines56 sY; have s4 := saturated_refines refines45 s5.
rewrite /irregularity_bound /slack_positive_terms /slack_negative_terms /total_slot_count
  /fork_count /centre_deficit /weight_sum !(sum_split _ YZ) !(sum_split _ KI) (card_split KI).
by rewrite (class_rank_split sY YZ) (class_rank_split s5 YZ) (class_rank_split s4 YZ); clear; lia.
Qed.
End Irregularity.
