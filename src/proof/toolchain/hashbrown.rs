//! Stands in for the crate behind `HashMap` and `HashSet`, whose source rustup's `rust-src` lacks.
//! The standard types keep these in private fields. rust-analyzer needs them only to see that
//! those types have a size, and without that it cannot call their methods.

pub struct TryReserveError;

pub mod hash_map {
    pub struct HashMap<K, V, S, A = ()>(K, V, S, A, ());
    pub struct Iter<'a, K, V>(&'a K, &'a V);
    pub struct IterMut<'a, K, V>(&'a K, &'a mut V);
    pub struct IntoIter<K, V, A = ()>(K, V, A, ());
    pub struct Drain<'a, K, V, A = ()>(&'a mut (K, V, A));
    pub struct ExtractIf<'a, K, V, F, A = ()>(&'a mut (K, V, F, A));
    pub struct RustcOccupiedEntry<'a, K, V, A = ()>(&'a mut (K, V, A));
    pub struct RustcVacantEntry<'a, K, V, A = ()>(&'a mut (K, V, A));
}

pub mod hash_set {
    pub struct HashSet<T, S, A = ()>(T, S, A, ());
    pub struct Iter<'a, T>(&'a T);
    pub struct IntoIter<T, A = ()>(T, A, ());
    pub struct Drain<'a, T, A = ()>(&'a mut (T, A));
    pub struct ExtractIf<'a, T, F, A = ()>(&'a mut (T, F, A));
}
