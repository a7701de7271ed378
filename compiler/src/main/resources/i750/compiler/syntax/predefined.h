#define __STDC__ 1
#define __STDC_VERSION__ 201112L
#define __STDC_HOSTED__ 0
#define __STDC_NO_ATOMICS__ 1
#define __STDC_NO_COMPLEX__ 1
#define __STDC_NO_THREADS__ 1
#define __STDC_NO_VLA__ 1
#define __I750__ 1

/* The same source always gives the same program. */
#define __DATE__ "Jan  1 1970"
#define __TIME__ "00:00:00"

/* Spellings that portable sources use. */
#define __attribute__(list)
#define __extension__
#define __inline inline
#define __inline__ inline
#define __restrict restrict
#define __restrict__ restrict

/* The compiler answers these itself. */
#define __i750_if(...) __VA_ARGS__
#define __i750_include(...) __VA_ARGS__
#define __i750_line(...) __VA_ARGS__
#define __i750_unknown()
#define _Pragma(...) __VA_ARGS__
