(* The checker of phases 4 and 5. It decides conditions (B) and (C) by a search over the acyclic
   sets of 3-stars, so its time is exponential in the size of the forest. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement Connectivity Collapse Forests State GreedyPhases.
From Steiner12 Require Import ForestOrder.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The subsequences of xs that have k elements. *)
Fixpoint list_combinations X k (xs : seq X) : seq (seq X) :=
  match k, xs with
  | 0, _ => [:: [::]]
  | _, [::] => [::]
  | j.+1, x :: rest => map (cons x) (list_combinations j rest) ++ list_combinations k rest
  end.

Section ForestPhases.
Variable I : listed_instance.
Notation V := (node_type I).
Notation adj := (adjacent I).
Notation R := (terminal_set I).
Implicit Types (F : pair_list V) (p q : piece V) (ps qs rest : seq (piece V)) (f : V -> V).
Implicit Types (s : snapshot I) (es : seq V) (candidates : seq (seq V)).

Fixpoint check_forest F ps :=
  if ps is p :: qs then
    [&& is_forest_piece p, check_available (take_snapshot F) p,
        check_available (take_snapshot (collapse F qs)) p & check_forest F qs]
  else true.

Lemma check_forestE F ps : check_forest F ps = is_forest adj R F ps.
Proof. by elim: ps => //= p ps ->; rewrite !check_availableE. Qed.

(* The union-find function f, after the components of es are merged. *)
Definition merge_roots f es :=
  let roots := map f es in fun x => let r := f x in if r \in roots then head r roots else r.

(* No n of the candidates, which are lists of endpoints, can be merged into f without a cycle. *)
Fixpoint check_no_extension n f : seq (seq V) -> bool :=
  if n is m.+1 then
    fix loop candidates :=
      if candidates is es :: later then
        (if uniq (map f es) then check_no_extension m (merge_roots f es) candidates else true) &&&
        loop later
      else true
  else fun=> false.

Section Soundness.
Variables (F : pair_list V) (qs : seq (piece V)).
Hypothesis fqs : is_forest adj R F qs.

(* The search has still to find the pieces [rest] of the forest qs. For each of them, f merges only
   nodes that the other pieces of qs connect. *)
Definition search_invariant f rest := [/\ uniq rest, {subset rest <= qs} &
  {in rest, forall q u v, f u = f v -> connected (collapse F (rem q qs)) u v}].

Lemma search_invariant_merge f rest q es : search_invariant f rest -> q \in rest ->
  perm_eq (endpoints q) es ->
  uniq (map f es) /\ search_invariant (merge_roots f es) (rem q rest).
Proof.
case=> un sub sep qr pe; split.
  rewrite -(perm_uniq (perm_map f pe)) uniq_pairwise pairwise_map.
  by apply: sub_pairwise (forest_separates fqs (sub _ qr)) => u v;
    apply: contra => /eqP /(sep _ qr).
split=> [|p /mem_rem /sub //|p]; first exact: rem_uniq.
rewrite (mem_rem_uniq _ un) => /andP[/= pq pr] u v.
have /(collapse_connects F) j : q \in rem p qs.
  by rewrite (mem_rem_uniq _ (forest_uniq fqs)) inE /= eq_sym pq; apply: sub.
have root x : exists2 y, merge_roots f es x = f y & connected (collapse F (rem p qs)) x y.
  rewrite /merge_roots; case: mapP => [[y ye /(sep _ pr) xy]|_]; last by exists x;
    rewrite ?connected_refl.
  case: es pe ye => // z es pe ye; exists z => //.
  by apply: connected_trans xy (j _ _ _ _); rewrite (perm_mem pe) ?mem_head.
have [x -> ux] := root u; have [y -> vy] := root v.
by move/(sep _ pr); rewrite (connected_congr_l _ ux) (connected_congr_r _ vy).
Qed.

Lemma check_no_extension_sound n f candidates rest : check_no_extension n f candidates ->
  search_invariant f rest -> {in rest, forall q, has (perm_eq (endpoints q)) candidates} ->
  size rest < n.
Proof.
elim: n f candidates rest => // n IH f candidates rest + inv.
elim: candidates => [_|es later IHlater /andP[first_branch /IHlater second_branch] listed].
  by case: (rest) => // q ? /(_ q (mem_head _ _)).
case: (boolP (has (fun q => perm_eq (endpoints q) es) rest)) => [/hasP[q qr pe]|/hasPn none].
  have [un inv'] := search_invariant_merge inv qr pe; rewrite un in first_branch.
  rewrite (perm_size (perm_to_rem qr)) ltnS.
  by apply: IH first_branch inv' _ => p /mem_rem /listed.
by apply: second_branch => q qr; move: (listed _ qr); rewrite /= (negbTE (none _ qr)).
Qed.

Lemma search_invariant_filter (a : pred (piece V)) :
  search_invariant (find_root (collapse F (filter (predC a) qs))) (filter a qs).
Proof.
have un := forest_uniq fqs; split=> [|q|q]; rewrite ?filter_uniq // mem_filter => /andP[aq qqs] //.
move=> u v /eqP; rewrite find_rootE; apply/connected_mono/collapse_mono => p.
by rewrite mem_filter (mem_rem_uniq _ un) => /andP[/= ap pqs]; apply/andP; split=> //;
  apply: contraNneq ap => ->.
Qed.
End Soundness.

(* The endpoints of the 3-stars and of the (1,3)-comets, in one order each. These lists need no
   proof, because [check_candidates] verifies that they are complete. *)
Definition list_endpoint_sets s k v :=
  list_combinations k (filter (check_in_group s) (list_neighbours v)).

Definition list_free_nodes s := filter (predC (@check_in_group I s)).

Definition list_three_stars s :=
  undup (filter (check_distinct s)
    (flatten (map (list_endpoint_sets s 3) (list_free_nodes s (node_list I))))).

Definition list_comets s := undup (filter (check_distinct s) (flatten
  [seq [seq es ++ es' | es <- list_endpoint_sets s 3 c, es' <- list_endpoint_sets s 2 v]
  | c <- list_free_nodes s (node_list I), v <- list_free_nodes s (list_neighbours c)])).

Definition check_candidates s (a : pred (piece V)) candidates :=
  for_all_pieces 1 s (fun p => if a p then has (perm_eq (endpoints p)) candidates else true).

Lemma check_candidates_sound F a candidates qs q :
  check_candidates (take_snapshot F) a candidates ->
  is_forest adj R F qs -> q \in qs -> a q -> has (perm_eq (endpoints q)) candidates.
Proof.
move=> e fqs /(forest_member fqs)[o /(for_all_pieces_sound e) + _] aq; rewrite aq; apply.
by case/orP: o => /andP[/eqP->].
Qed.

(* Condition (B). *)
Definition check_maximum F ps :=
  let s := take_snapshot F in let three_stars := list_three_stars s in
  check_candidates s (has_shape 0 3) three_stars &&
  check_no_extension (size ps).+1 (find_root F) three_stars.

Lemma check_maximum_sound F ps : check_maximum F ps -> is_maximum adj R F ps.
Proof.
case/andP=> listed search qs fqs /allP three_stars.
apply: (check_no_extension_sound fqs search) => [|q qqs].
  by have := search_invariant_filter fqs predT; rewrite filter_predT filter_pred0.
exact: check_candidates_sound listed fqs qqs (three_stars _ qqs).
Qed.

Definition check_bare f ps es :=
  all (fun p => has_shape 0 3 p || ~~ has (fun u => f (centre p) == f u) es) ps.

Lemma check_bareE F ps q :
  check_bare (find_root (collapse F ps)) ps (endpoints q) = is_on_bare_trees F ps q.
Proof. by apply: eq_all => p; congr (_ || ~~ _); apply: eq_has => u; rewrite find_rootE. Qed.

(* Condition (C). The pieces outside the bare trees stay. No comet on those trees leaves
   enough 3-stars there to restore the size of ps. *)
Definition check_no_replacement F ps :=
  let s := take_snapshot F in
  let is_bare := check_bare (find_root (collapse F ps)) ps in
  let retained := filter (fun p => ~~ is_bare (endpoints p)) ps in
  let f := find_root (collapse F retained) in
  let three_stars := filter is_bare (list_three_stars s) in
  let comets := filter is_bare (list_comets s) in
  let star_count := (size ps - size retained).-1 in
  let check_comet es :=
    if uniq (map f es) then check_no_extension star_count (merge_roots f es) three_stars
    else true in
  [&& check_candidates s (fun p => has_shape 0 3 p &&& is_bare (endpoints p)) three_stars,
      check_candidates s (fun p => has_shape 1 3 p &&& is_bare (endpoints p)) comets &
      all check_comet comets].

Lemma check_no_replacement_sound F ps qs : check_no_replacement F ps ->
  ~ is_comet_replacement adj R F ps qs.
Proof.
case/and3P=> stars_listed comets_listed /allP search [fqs sz one same].
have /hasP[q qr comet] :
  has (has_shape 1 3) (filter (is_on_bare_trees F ps) qs) by rewrite has_count one.
have := qr; rewrite mem_filter => /andP[bq qqs].
have := check_candidates_sound comets_listed fqs qqs; rewrite comet check_bareE.
case/(_ bq)/hasP=> es /search + pe.
rewrite (eq_filter (a2 := predC (is_on_bare_trees F ps))) -?same => [|p];
  last by rewrite check_bareE.
have [-> inv] := search_invariant_merge fqs (search_invariant_filter fqs _) qr pe.
move/(check_no_extension_sound fqs)/(_ inv).
rewrite size_rem // -sz !size_filter -(count_predC (is_on_bare_trees F ps) qs) addnK ltnn => bound.
apply/notF/bound => p pr; have := mem_rem pr; rewrite mem_filter => /andP[bp pqs].
apply: (check_candidates_sound stars_listed fqs pqs); rewrite check_bareE bp.
have [/orP[-> //|comet'] _ _] := forest_member fqs pqs.
move: one; rewrite (permP (perm_to_rem qr)) /= comet => -[] /eqP; rewrite eqn0Ngt -has_count.
by case/hasP; exists p.
Qed.
End ForestPhases.
