(* Two wrappers of lia, the decision procedure for linear arithmetic.

   lia splits cases on every boolean hypothesis in the context, which can take many seconds. Most
   proofs therefore pass it the relevant facts alone, as in [move: facts; clear; lia]. *)
From mathcomp Require Import all_ssreflect zify.

(* Runs lia after clearing each boolean hypothesis that is not an inequality. *)
Ltac lia_inequalities := intros; repeat match goal with H : is_true ?b |- _ =>
  lazymatch b with leq _ _ => fail | _ => clear H end end; lia.

(* Runs lia on the goal alone, after generalizing each cardinality. Otherwise lia treats equal
   cardinalities as different atoms when their implicit structures differ. *)
Ltac lia_cardinals := clear;
  repeat match goal with |- context [@card ?T ?A] => move: (@card T A) => ? end; lia.
