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
#define __attribute(list)
#define __extension__
#define __alignof__ _Alignof
#define __const const
#define __signed__ signed
#define __volatile volatile
#define __volatile__ volatile
#define __FUNCTION__ __func__
#define __builtin_expect(value, likely) ((long) (value))
#define __inline inline
#define __inline__ inline
#define __restrict restrict
#define __restrict__ restrict

/* How gcc tells a source the types, without a header. */
#define __CHAR_BIT__ 8
#define __SCHAR_MAX__ 127
#define __SHRT_MAX__ 32767
#define __INT_MAX__ 32767
#define __LONG_MAX__ 2147483647L
#define __SIZE_TYPE__ unsigned
#define __PTRDIFF_TYPE__ int
#define __WCHAR_TYPE__ int
#define __INTPTR_TYPE__ int
#define __UINTPTR_TYPE__ unsigned
#define __INT8_TYPE__ signed char
#define __UINT8_TYPE__ unsigned char
#define __INT16_TYPE__ int
#define __UINT16_TYPE__ unsigned
#define __INT32_TYPE__ long
#define __UINT32_TYPE__ unsigned long

/* The compiler answers these itself. */
#define __i750_if(...) __VA_ARGS__
#define __i750_include(...) __VA_ARGS__
#define __i750_line(...) __VA_ARGS__
#define __i750_unknown()
#define _Pragma(...) __VA_ARGS__
