(* Instances on the nodes 0 to n, in a form that vm_compute can evaluate. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import State.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Definition make_node n i : 'I_n.+1 := Ordinal (ltn_pmod i (ltn0Sn n)).

Definition list_nodes n := map (make_node n) (iota 0 n.+1).

Lemma list_nodes_complete n v : v \in list_nodes n.
Proof.
apply/mapP; exists (val v); first by rewrite mem_iota ltn_ord.
by apply: val_inj; rewrite /= modn_small.
Qed.

Definition memoize_nodes n (f : 'I_n.+1 -> 'I_n.+1) :=
  let table := map f (list_nodes n) in fun v : 'I_n.+1 => nth v table v.

Lemma memoize_nodesE n f v : @memoize_nodes n f v = f v.
Proof.
rewrite /memoize_nodes /list_nodes -map_comp (nth_map 0) ?size_iota // nth_iota // /comp.
by apply/congr1/val_inj; rewrite /= add0n modn_small.
Qed.

(* Row u lists neighbours of u. An edge needs to be listed at only one of its nodes. This is defined
   on 'I_n and not on its finType, which vm_compute would rebuild at every call. *)
Definition are_adjacent n (rows : seq (seq nat)) (u v : 'I_n) :=
  (nat_of_ord v \in nth [::] rows u) || (nat_of_ord u \in nth [::] rows v).

Definition make_instance n (rows : seq (seq nat)) (terminals : seq nat) :=
  @ListedInstance [finType of 'I_n.+1] (@are_adjacent n.+1 rows)
    (list_nodes n) (map (make_node n) terminals) (@list_nodes_complete n)
    (@memoize_nodes n) (@memoize_nodesE n).

(* So the hypothesis of the theorems holds for every such instance. *)
Lemma make_instance_symmetric n rows terminals :
  symmetric (adjacent (make_instance n rows terminals)).
Proof. by move=> u v; apply: orbC. Qed.
