(* The rank that phase 3 gains in a saturated set is 0 or at least 3. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse Labelling Saving.
From Steiner12 Require Import TouchedClasses.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Phase3.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Implicit Types (F : pair_list V) (u v : V) (p : piece V) (x y : T) (Z : {set T}).
Notation no_inter_group_edge := (no_inter_group_edge adj R).
Notation representative := (@representative _ _ T).
Notation node_class := (node_class T).
Notation label_class := (@label_class _ _ T).
Notation extends_base := (extends_base T).

(* The base state has no edge between groups, so the first collapse in Z is a star of at least four
   groups. The last hypothesis is the invariant that no group of Z has grown yet. *)
Lemma phase3_rank_gap F F' Z : no_inter_group_edge (base_state T) -> star_phase adj R 4 F F' ->
  extends_base F -> saturated (label_class F') Z ->
  class_rank (label_class F') Z < 3 -> (forall x v, x \in Z -> connected F (representative x) v ->
  connected (base_state T) (representative x) v) ->
  class_rank (label_class F') Z = class_rank (label_class F) Z.
Proof.
move=> nb0 st lF sZ lt.
have sub H H' : star_phase adj R 4 H H' -> extends_base H -> {subset H <= H'}.
  by move=> h /(@saves_star_phase _ _ _ T 0 4 _ _ isT isT h)[].
suff key H H' es ins e : extends_base H -> collapse_step R H H' es ins -> e \in es ->
  {subset H' <= F'} ->
    (node_class H e \in Z -> class_rank (label_class H') Z <= class_rank (label_class F') Z ->
      class_rank (label_class H') Z = class_rank (label_class H) Z + (size es).-1 ->
      {in es, forall u, connected (base_state T) (representative (node_class H u)) u} -> False) ->
    (forall x v, x \in Z -> connected H (representative x) v ->
      connected (base_state T) (representative x) v) ->
    class_rank (label_class H') Z = class_rank (label_class H) Z /\ forall x v, x \in Z ->
      connected H' (representative x) v -> connected (base_state T) (representative x) v.
  elim: st lF lt key
    => {F F' sZ} [//|F u v F' b st IH|F p F' _ av /andP[_ p4] _ st IH] lF lt key previous.
    have /andP[uv ap] := b; have s := step_pair ap; have l' := extends_base_mono (step_subset s) lF.
    have [|<-] := key _ _ _ _ _ lF s (mem_head _ _) (sub _ _ st l') _ previous; last exact: IH.
    move=> _ _ _ j; move: ap; rewrite in_distinct_groups2 => /and3P[_ _ /negP]; apply;
      apply: (connected_mono lF).
    by apply: adjacent_groups_connected nb0 uv _ _;
      rewrite -(in_group_congr _ (j _ _)) ?representative_in_group // !inE eqxx ?orbT.
  have e4 : 3 < size (endpoints p) by rewrite size_endpoints (leq_trans p4) ?leq_addr.
  have e0 : 0 < size (endpoints p) by apply: leq_trans e4.
  have s := step_piece av e0; have l' := extends_base_mono (step_subset s) lF.
  have [|<-] := key _ _ _ _ _ lF s (mem_nth (centre p) e0) (sub _ _ st l') _ previous;
    last exact: IH.
  by move=> _ + + _; move: lt e4; clear; lia.
move=> lH s ee HF violation previous; have l' := extends_base_mono (step_subset s) lH;
  have fi := label_class_refines l' HF.
have sZ' := saturated_refines fi sZ; have := step_class_rank lH s ee sZ'.
have /andP[/allP ge _] := step_distinct s.
have side x u : u \in es -> connected H (representative x) u -> (node_class H e \in Z) = (x \in Z).
  move=> ue /(connected_mono (step_subset s)) j;
    apply: saturated_node_class lH (step_subset s) sZ' (ge _ ee) _.
  exact: connected_trans j (step_connects_endpoints s ue ee).
case: (node_class H e \in Z) side violation => side violation eq.
  case: violation => //; [exact: class_rank_refines | by rewrite eq mul1n | move=> u ue].
  by have j := node_class_connected lH (ge _ ue); apply: previous (j); rewrite -(side _ _ ue j).
split=> [|x v xZ]; first by rewrite eq addn0.
rewrite (step_other_groups _ s) ?representative_in_group //; first exact: previous.
by apply/hasPn=> u ue; apply: contraL xZ => /(side _ _ ue) <-.
Qed.
End Phase3.
