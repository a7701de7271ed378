/* A page of ordinary C, with 32-bit multiplication and division, signed and not. It returns 0. */
#include <stdbool.h>
#include <stdint.h>

uint32_t big = 1234567890, prime = 65521;

static uint32_t gcd(uint32_t a, uint32_t b) {
    while (b) {
        uint32_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static uint32_t power(uint32_t base, uint32_t exponent, uint32_t modulus) {
    uint32_t result = 1;
    for (base %= modulus; exponent; exponent >>= 1) {
        if (exponent & 1)
            result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

static uint16_t root(uint32_t n) {
    uint32_t x = n, y = (x + 1) / 2;
    while (y < x) {
        x = y;
        y = (x + n / x) / 2;
    }
    return x;
}

static bool is_prime(uint32_t n) {
    for (uint32_t divisor = 2; divisor * divisor <= n; divisor++)
        if (n % divisor == 0)
            return false;
    return n >= 2;
}

static int32_t inverse(int32_t a, int32_t modulus) {
    int32_t old = 0, now = 1, rest = modulus;
    while (a) {
        int32_t quotient = rest / a, next = old - quotient * now, left = rest - quotient * a;
        old = now;
        now = next;
        rest = a;
        a = left;
    }
    return old < 0 ? old + modulus : old;
}

int main(void) {
    uint32_t inverted = inverse(12345, prime);
    return !(gcd(big, 987654320) == 10 && root(big) == 35136 && is_prime(prime)
             && power(12345, prime - 2, prime) == inverted && inverted * 12345 % prime == 1);
}
