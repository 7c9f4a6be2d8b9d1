(* The phases of large stars are within the ratio by themselves. The rest of each proof takes the
   groups that they leave as its labels. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse Labelling Saving.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* After the stars of at least s groups, the state F has an injective labelling, and has cost at
   most 2 - a/12 per unit of rank. *)
Lemma relabel_after_stars (V : finType) (adj : rel V) (R : {set V}) t a s F : t \in R -> 2 < s ->
  a * s.-1 <= 12 * (s - 2) -> star_phase adj R s [::] F -> exists T : labelling R,
  [/\ base_state T = F, is_injective_labelling T, pairs_in_groups R F,
  #|T| <= #|R| & 12 * cost adj F <= (24 - a) * (#|R| - #|T|)].
Proof.
move=> tR s2 le st.
pose T0 := terminal_labelling tR.
have lF H : extends_base T0 H by [].
have [_ cl [w total /(_ setT) loc]] := saves_star_phase s2 le st (lF _).
pose Q := @label_class _ _ T0 F @: setT; have inQ x : label_class F x \in Q by rewrite imset_f.
pose label x : {x | x \in Q} := exist _ (label_class F x) (inQ x).
have on1 u : u \in R -> exists x : {x | x \in Q}, connected F (representative (val x)) u.
  by move=> uR; exists (label (exist _ u uR));
    rewrite /= (node_class_connected (lF _)) ?terminal_in_group.
pose T := @Labelling V R [finType of {x | x \in Q}] F (label (default_label T0)) _
  (fun x => representative_terminal (val x)) on1.
have eT : #|T| = #|Q| by rewrite card_sig; apply: eq_card.
have eR : #|[set: T0]| = #|R| by rewrite cardsT card_sig; apply: eq_card.
exists T; split=> //.
- move=> [x xQ] [y yQ] /= /(node_class_congr T0) e; apply: val_inj => /=; move: e.
  by case/imsetP: xQ => x' _ ->; case/imsetP: yQ => y' _ ->;
    rewrite -!/(label_class F _) !label_class_node_class ?representative_in_group.
- exact: cl.
- by rewrite eT -eR leq_imset_card.
have /loc : saturated (@label_class _ _ T0 F) setT by move=> x y; rewrite !inE.
have a12 : a <= 12 by move: le s2; clear; nia.
move: total; rewrite eT -eR -/(class_rank _ _) {2}/cost big_nil.
by move: (class_rank _ _) (class_rank _ _) (cost _ _) (bigop _ _ _) a12; clear; nia.
Qed.
