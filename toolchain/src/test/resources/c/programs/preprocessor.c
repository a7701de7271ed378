//// conditions
#if -1 < 0u || !(0 ? 1 / 0 : 1) || (0 && 1 / 0) || +2 != 2 || (1 ? 0 ? 5 : 6 : 7) != 6 || '\377' > 0
#error arithmetic
#elif 0xFFFFFFFFFFFFFFFF != -1 || 1 << 40 == 0 || unknown || int
#error width
#elif defined CHECK && defined(CHECK) && !defined NOTHING
#define RIGHT 1
#elif this is ( not looked at
#else
#error
#endif
#if 0
#bogus isn't "read
#include <nothing.h>
#if 1
#else
#endif
#endif
  /* a comment */ # /* another */ define SPACED 2
#
#define ONE(x) 1
#ifdef ONE
#if ONE(2) + ONE
#define THREE 3
#endif
#endif
int main(void) { CHECK(RIGHT + SPACED + THREE == 6 && __STDC_VERSION__ == 201112L); }
//// rescanning
int x = 1, f = 10, y = 5, loop = 2;
#define x (x + 1)
#define id(a) a
#define f(a) a + f
#define call id
#define loop other
#define other loop
#define EMPTY
#define DEFER(m) m EMPTY
#define A() 7
#define LIST(X) X(1) X(2) X(3)
#define PLUS(n) + n
int main(void) {
    CHECK(id(id(x)) == 2 && f(f(1)) == 21 && call(call(3)) == 3 && loop == 2);
    CHECK(id(DEFER(A)()) == 7 && 0 LIST(PLUS) == 6 && id
        (y) == 5);
}
//// pasting and quoting
#define CAT(a, b) a ## b
#define CAT3(a, b, c) a##b##c
#define TEXT(...) #__VA_ARGS__
#define EXPANDED(...) TEXT(__VA_ARGS__)
#define COUNT(...) THIRD(__VA_ARGS__, 3, 2, 1, 0)
#define THIRD(a, b, c, n, ...) n
#define VALUE 12
static int same(const char *a, const char *b) { while (*a && *a == *b) a++, b++; return *a == *b; }
int main(void) {
    int CAT(val, ue) = CAT(0x, 1F) + CAT(, 1) + CAT(1, ) + CAT3(1, , 2) + CAT(0, b11) + CAT(VAL, UE);
    value CAT(<<, =) 1;
    CHECK(value == 120 && COUNT(a) == 1 && COUNT(a, (b, c)) == 2 && CAT(1, L) == 1);
    CHECK(same(TEXT( f (a ,  "\n" ) ), "f (a , \"\\n\" )") && same(EXPANDED(VALUE), "12") && same(TEXT(), "") && same(TEXT( (a)), "(a)"));
}
//// lines, splices and other spellings
#define HEADER <stdbool.h>
#include HEADER
#include "iso646.h"
#pragma once
#pragma GCC diagnostic ignored "-Wall"
#define HERE __LINE__
%:define FIRST(a) a<:0:>
int ma\
in(void) <%
    _Pragma("anything") int a??(1??) = {3}; // a comment \
    that goes on
    int line = __LINE__;
    CHECK(HERE == line + 1 and FIRST(a) == 3 and (bool) 256 == true);
#line 1000 "other.c"
    CHECK(__LINE__ == 1000 && __FILE__[0] == 'o');
%>
//// saved macros, gcc's macros and line markers
#define ONE 1
#pragma push_macro("ONE")
#pragma push_macro("NONE")
#undef ONE
#define NONE 0
#pragma pop_macro("ONE")
#pragma pop_macro("NONE")
# 500 "other.h" 1 3
int line = __LINE__, NONE = 3;
int main(void) { CHECK(ONE && NONE == 3 && line == 500 && __builtin_expect((__SIZE_TYPE__) -1 / 2 == __INT_MAX__, 1)); }
