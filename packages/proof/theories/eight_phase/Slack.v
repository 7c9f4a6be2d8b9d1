(* Lemma 3 when phase 3b precedes phase 4. It then holds with slack.

   The notation is that of Clusters.v. g3 and w3 are the classes after phase 3 and its saving. g4
   and w4 are the classes after phase 3b and its saving. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Tactics Coverage Classes PendantForests Clusters.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The arithmetic for one component: p centres touch x labels, and j of them form a forest. The
   rank is r3 after phase 3 and r after phase 3b. The proof enumerates small savings, because the
   inequality holds for integers only. *)
Lemma component_slack p x j r3 r w3 w4 : x <= 4 * p -> x <= 3 * p + w3 -> x <= r + 1 + p + j ->
  r3 <= r -> 2 * r3 <= 3 * w3 -> 5 * r <= 5 * r3 + 9 * w4 -> 0 < r ->
  30 * x + 16 * r <= 60 * (w3 + w4) + 30 * j + 60 * p.
Proof.
move=> a b c d e f g; have [r' ?] : exists r', r = r3 + r' by exists (r - r3); lia.
subst r; case: (ltnP 6 w4) => [|]; first lia.
case: (ltnP 9 w3) => [|]; last by case: w3 b e => [|[|[|[|[|[|[|[|[|[|?]]]]]]]]]] // b e _;
  case: w4 f => [|[|[|[|[|[|[|?]]]]]]] // f _; lia.
by case: w4 f => [|[|[|[|[|[|[|?]]]]]]] // f ? _; lia.
Qed.

(* The same for at least two centres, with other coefficients. *)
Lemma component_slack_shared p x j r3 r w3 w4 : x <= 4 * p -> x <= 3 * p + w3 ->
  x <= r + 1 + p + j ->
  r3 <= r -> 2 * r3 <= 3 * w3 -> 5 * r <= 5 * r3 + 9 * w4 -> 1 < p ->
  35 * x + 19 * r <= 72 * (w3 + w4) + 36 * j + 68 * p.
Proof.
move=> a b c d e f g; have [r' ?] : exists r', r = r3 + r' by exists (r - r3); lia.
subst r; case: (ltnP 12 w4) => [|]; first lia.
case: (ltnP 12 w3) => [|];
  last by case: w3 b e => [|[|[|[|[|[|[|[|[|[|[|[|[|?]]]]]]]]]]]]] // b e _;
  case: w4 f => [|[|[|[|[|[|[|[|[|[|[|[|[|?]]]]]]]]]]]]] // f _; lia.
by case: w4 f => [|[|[|[|[|[|[|[|[|[|[|[|[|?]]]]]]]]]]]]] // f ? _; lia.
Qed.

Section Slack.
Variables (T W : finType) (N : W -> {set T}) (g3 g4 : T -> T) (w3 w4 : T -> nat).
Implicit Types (I J K : {set W}) (Y Z : {set T}).
Notation pendant := (pendant N g4).
Notation early_saving Z := (weight_sum w3 Z + weight_sum w4 Z).

(* What phases 1 to 3b establish. *)
Record early_phase_bounds : Prop := EarlyPhaseBounds {
  refines34 : refines g3 g4;
  card_N_le4 : forall v, #|N v| <= 4;
  card_classes3_le3 : forall v, #|g3 @: N v| <= 3;
  card_B_le3 : forall v, #|class_image g4 N v| <= 3;
  phase3_rate : forall Z, saturated g3 Z -> 2 * class_rank g3 Z <= 3 * weight_sum w3 Z;
  phase3b_rate : forall Z, saturated g4 Z ->
  5 * class_rank g4 Z <= 5 * class_rank g3 Z + 9 * weight_sum w4 Z }.

Hypothesis bounds : early_phase_bounds.

Lemma early_rate Z : saturated g4 Z -> 5 * class_rank g4 Z <= 9 * early_saving Z.
Proof.
move=> sZ;
  move: (phase3_rate bounds (saturated_refines (refines34 bounds) sZ)) (phase3b_rate bounds sZ).
by clear; lia.
Qed.

(* Phase 3 saves 1 for each fourth label of a centre. *)
Lemma coverage_phase3_bound I Z : saturated g3 Z -> coverage N I \subset Z ->
  #|coverage N I| <= 3 * #|I| + weight_sum w3 Z.
Proof.
have [_ card_N_le4 card_classes3_le3 _ saving3 _] := bounds.
have [n] := ubnP #|I|; elim: n I Z => // n IH I Z lt sZ IZ.
case: (set_0Vmem I) => [->|[c cI]]; first by rewrite coverage0 cards0.
have [K [Y [cK KI leY [sY YZ KY DY]]]] := component_class_bound sZ IZ cI.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have lt' : #|I :\: K| < n by move: (card_split KI) K0 lt; clear; lia.
have : #|coverage N K| <= #|K| * 4.
  by rewrite -sum_nat_const; apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum.
have : \sum_(v in K) #|g3 @: N v|.-1 <= #|K| * 2.
  by rewrite -sum_nat_const; apply: leq_sum => v _; move: (card_classes3_le3 v); clear; lia.
move: (IH _ _ lt' (saturatedD sZ sY) DY) (card_coverage_split N KI) (saving3 _ sY)
  (class_rankE g3 Y) (subset_leq_card KY) leY K0.
by rewrite /weight_sum (sum_split _ YZ) (card_split KI); clear; lia.
Qed.

(* Lemma 3 with slack. The first inequality is for Theorem 3. *)
Lemma centre_coverage_slack I Z : saturated g4 Z -> coverage N I \subset Z ->
  {in I, forall v, 2 < #|N v|} ->
  exists J, [/\ pendant J, J \subset I &
    30 * #|coverage N I| + 16 * class_rank g4 Z <= 60 * early_saving Z + 30 * #|J| + 60 * #|I| /\
    (6 * #|coverage N I| + 3 * class_rank g4 Z < 12 * early_saving Z + 6 * #|J| + 12 * #|I| \/
     class_rank g4 Z = 0 /\ #|J| = #|I| /\ #|coverage N I| = 3 * #|I|)].
Proof.
move=> sZ IZ three; have [refines34 card_N_le4 _ card_B_le3 saving3 saving4] := bounds.
pose P I Z j := 30 * #|coverage N I| + 16 * class_rank g4 Z <=
  60 * early_saving Z + 30 * j + 60 * #|I| /\
  (6 * #|coverage N I| + 3 * class_rank g4 Z < 12 * early_saving Z + 6 * j + 12 * #|I| \/
   class_rank g4 Z = 0 /\ j = #|I| /\ #|coverage N I| = 3 * #|I|).
apply: (@pendant_induction _ _ _ _ card_B_le3 P) sZ IZ.
  by move=> Y /early_rate; rewrite /P coverage0 !cards0; clear; lia.
move=> I' Z' K Y c j j' cK KI /subsetP II sY YZ KY jK xr eX.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have x3 := leq_trans (three c (II _ (subsetP KI _ cK))) (subset_leq_card (sub_coverage N cK)).
have s3 := saturated_refines refines34 sY; have x4 := card_coverage_le4 card_N_le4 K.
have := component_slack x4 (coverage_phase3_bound s3 KY) xr (class_rank_refines Y refines34)
  (saving3 _ s3) (saving4 _ sY).
rewrite /P (class_rank_split sY YZ) eX (card_split KI) /weight_sum !(sum_split _ YZ).
by move: jK x3 xr K0; clear; lia.
Qed.

(* A variant in which a label that two centres share gives slack too. *)
Lemma centre_coverage_slack_shared I Z : saturated g4 Z -> coverage N I \subset Z ->
  exists J, [/\ pendant J, J \subset I &
    35 * #|coverage N I| + 19 * class_rank g4 Z + (\sum_(v in I) #|N v|) <=
    72 * early_saving Z + 36 * #|J| + 72 * #|I|].
Proof.
have [refines34 card_N_le4 _ card_B_le3 saving3 saving4] := bounds.
pose P I Z j :=
  35 * #|coverage N I| + 19 * class_rank g4 Z + (\sum_(v in I) #|N v|) <=
    72 * early_saving Z + 36 * j + 72 * #|I|.
apply: (@pendant_induction _ _ _ _ card_B_le3 P).
  by move=> Y /early_rate; rewrite /P coverage0 big_set0 !cards0; clear; lia.
move=> I' Z' K Y c j j' cK KI _ sY YZ KY jK xr eX.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have s4 : \sum_(v in K) #|N v| <= 4 * #|K| by rewrite mulnC -sum_nat_const; apply: leq_sum.
have s3 := saturated_refines refines34 sY; have x4 := card_coverage_le4 card_N_le4 K.
have four := coverage_phase3_bound s3 KY.
suff : P K Y j by rewrite /P (class_rank_split sY YZ) eX (card_split KI) /weight_sum
  !(sum_split _ YZ) (sum_split _ KI); clear; lia.
rewrite /P; case: (ltnP 1 #|K|) => p.
  by move: (component_slack_shared x4 four xr (class_rank_refines Y refines34) (saving3 _ s3)
    (saving4 _ sY) p) s4; clear; lia.
have : \sum_(v in K) #|N v| = #|coverage N K|.
  have /cards1P[v ->] : #|K| == 1 by rewrite eqn_leq p.
  by rewrite big_set1 coverage1.
by move: (component_slack x4 four xr (class_rank_refines Y refines34) (saving3 _ s3) (saving4 _ sY))
  (xr) p K0; clear; lia.
Qed.

(* The form of Lemma 3 that Clusters.v assumes, with 12 * saving - 3 * rank as its early term. *)
Lemma centre_coverage_bound_3b I Z : saturated g4 Z -> coverage N I \subset Z ->
  {in I, forall v, 2 < #|N v|} ->
  exists J, [/\ pendant J, J \subset I &
    6 * #|coverage N I| < (12 * early_saving Z - 3 * class_rank g4 Z) + 6 * #|J| + 12 * #|I| \/
    class_rank g4 Z = 0 /\ #|J| = #|I| /\ #|coverage N I| = 3 * #|I|].
Proof.
move=> sZ IZ /(centre_coverage_slack sZ IZ)[J [pJ JI [_ le]]]; exists J; split=> //.
by move: le; clear; lia.
Qed.
End Slack.
