//! The arithmetic operators of a ring's elements, from three methods.

/// Derives the operators, owned and borrowed, from the methods `plus`, `times` and `negated`.
macro_rules! operators {
    ($type:ty $(, $generic:ident)?) => {
        operators!(@binary $type, Add add, AddAssign add_assign, |a, b| a.plus(b) $(, $generic)?);
        operators!(@binary $type, Sub sub, SubAssign sub_assign, |a, b| a.plus(&b.negated()) $(, $generic)?);
        operators!(@binary $type, Mul mul, MulAssign mul_assign, |a, b| a.times(b) $(, $generic)?);
        impl$(<$generic: Ring>)? std::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type { self.negated() }
        }
        impl$(<$generic: Ring>)? std::ops::Neg for &$type {
            type Output = $type;
            fn neg(self) -> $type { self.negated() }
        }
    };
    (@binary $type:ty, $op:ident $method:ident, $assign:ident $assign_method:ident,
     |$a:ident, $b:ident| $body:expr $(, $generic:ident)?) => {
        impl$(<$generic: Ring>)? std::ops::$op<&$type> for &$type {
            type Output = $type;
            fn $method(self, $b: &$type) -> $type { let $a = self; $body }
        }
        impl$(<$generic: Ring>)? std::ops::$op<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type { std::ops::$op::$method(self, &other) }
        }
        impl$(<$generic: Ring>)? std::ops::$op<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type { std::ops::$op::$method(&self, other) }
        }
        impl$(<$generic: Ring>)? std::ops::$op for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type { std::ops::$op::$method(&self, &other) }
        }
        impl$(<$generic: Ring>)? std::ops::$assign<&$type> for $type {
            fn $assign_method(&mut self, other: &$type) { *self = std::ops::$op::$method(&*self, other) }
        }
        impl$(<$generic: Ring>)? std::ops::$assign for $type {
            fn $assign_method(&mut self, other: $type) { *self = std::ops::$op::$method(&*self, &other) }
        }
    };
}
pub(crate) use operators;
