/* The exponentially fading memory signature (Abi Jaber and Sotnikov, arXiv:2507.03700).
 * C99; link with -lm. A step takes @operations@ operations. Do not compile with -ffast-math.
 *
 *     static @name@_stream s;
 *     @name@_init(&s, rates);      one rate a letter; if time is a letter, it is the first
 *     @name@_push(&s, dt, dx);     one increment a channel
 *
 * s.values holds the signature: words by length, then lexicographic, without the empty word.
 */

#include <math.h>
#include <string.h>

#define @NAME@_DIM @dim@
#define @NAME@_DEPTH @depth@
#define @NAME@_LETTERS @letters@
#define @NAME@_LEN @len@

/* What the functions return. After an error the signature is as it was. */
enum {
    @NAME@_OK,
    @NAME@_BAD_RATE,      /* negative or not finite */
    @NAME@_BAD_DURATION,  /* negative or not finite */
    @NAME@_BAD_INCREMENT, /* not finite */
    @NAME@_OVERFLOW
};

typedef struct {
    double values[@NAME@_LEN];
    double rates[@NAME@_LETTERS];
    /* The tables of the last duration. A weight is divided by the gains of its letters. */
    double duration;
    double gain[@NAME@_LETTERS], decay[@NAME@_LEN], weight[@NAME@_LEN];
    double spare[@NAME@_LEN];
} @name@_stream;

int @name@_init(@name@_stream *s, const double *rates);
int @name@_push(@name@_stream *s, double dt, const double *dx);

/* Chen's identity: state[v] becomes the sum over v = ab of decay[a] state[a] delta^b weight[b]. */
static void @name@_step(double *restrict state, const double *delta, const double *decay,
    const double *weight)
{
@step@
}

/* table[v] = the sum of the rates along v. */
static void @name@_rates(double *restrict table, const double *rates)
{
@rates@
}

/* table[v] = the product of the factors along v. */
static void @name@_products(double *restrict table, const double *factors)
{
@products@
}

/* One step of Horner's scheme for the weights' Taylor series; their closed form would cancel. */
static void @name@_series(double *restrict table, const double *rates, const double *step)
{
@series@
}

/* decay[v] = the sum of the rates along v, times h. */
static void @name@_exponents(@name@_stream *s, double h)
{
    double exponents[@NAME@_LETTERS];
    for (long i = 0; i < @NAME@_LETTERS; i++)
        exponents[i] = s->rates[i] * h;
    @name@_rates(s->decay, exponents);
}

/* The tables for any duration: those of a short part, doubled by Chen's identity. */
static void @name@_tables(@name@_stream *s, double h)
{
    double fastest = 0.0, part = h, first[@NAME@_LETTERS], second[@NAME@_LETTERS];
    for (long i = 0; i < @NAME@_LETTERS; i++) {
        fastest = fmax(fastest, s->rates[i]);
        s->gain[i] = 1.0;
    }
    while (part * fastest * @NAME@_DEPTH > 1.0)
        part /= 2.0;
    @name@_exponents(s, part);
    memset(s->weight, 0, sizeof s->weight);
    for (int term = @NAME@_DEPTH + 18; term > 0; term--) {
        const double step = 1.0 / term;
        @name@_series(s->weight, s->decay, &step);
    }
    for (; part < h; part *= 2.0) {
        for (long i = 0; i < @NAME@_LETTERS; i++) {
            const double kept = exp(-s->rates[i] * part);
            first[i] = kept / (1.0 + kept);
            second[i] = 1.0 / (1.0 + kept);
            s->gain[i] *= (1.0 + kept) / 2.0;
        }
        @name@_products(s->decay, first);
        memcpy(s->spare, s->weight, sizeof s->weight);
        @name@_step(s->weight, second, s->decay, s->spare);
    }
    @name@_exponents(s, h);
    for (long v = 0; v < @NAME@_LEN; v++)
        s->decay[v] = exp(-s->decay[v]);
    s->duration = h;
}

/* Sets the rates and empties the signature. */
int @name@_init(@name@_stream *s, const double *rates)
{
    for (long i = 0; i < @NAME@_LETTERS; i++)
        if (!(isfinite(rates[i]) && rates[i] >= 0.0))
            return @NAME@_BAD_RATE;
    memmove(s->rates, rates, sizeof s->rates);
    memset(s->values, 0, sizeof s->values);
    s->duration = -1.0;
    return @NAME@_OK;
}

/* Appends a straight segment that lasts dt and moves the channels by dx. */
int @name@_push(@name@_stream *s, double dt, const double *dx)
{
    double delta[@NAME@_LETTERS];
    int finite = 1;
    if (!(isfinite(dt) && dt >= 0.0))
        return @NAME@_BAD_DURATION;
    if (dt != s->duration)
        @name@_tables(s, dt);
    for (long i = 0; i < @NAME@_LETTERS; i++) {
        const long channel = i - (@NAME@_LETTERS - @NAME@_DIM);
        const double increment = channel < 0 ? dt : dx[channel];
        if (!isfinite(increment))
            return @NAME@_BAD_INCREMENT;
        delta[i] = increment * s->gain[i];
    }
    memcpy(s->spare, s->values, sizeof s->values);
    @name@_step(s->values, delta, s->decay, s->weight);
    for (long v = 0; v < @NAME@_LEN; v++)
        finite &= isfinite(s->values[v]) != 0;
    if (finite)
        return @NAME@_OK;
    memcpy(s->values, s->spare, sizeof s->values);
    return @NAME@_OVERFLOW;
}
