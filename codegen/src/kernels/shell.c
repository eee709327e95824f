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
@program@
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
    if (dt != s->duration) {
        const @name@_SegmentTables tables = {
            .gain = s->gain, .decay = s->decay, .weight = s->weight, .spare = s->spare};
        @name@_tabulate(&@NAME@_WORD_SETS[0], s->rates, dt, tables);
        s->duration = dt;
    }
    for (long i = 0; i < @NAME@_LETTERS; i++) {
        const long channel = i - (@NAME@_LETTERS - @NAME@_DIM);
        const double increment = channel < 0 ? dt : dx[channel];
        if (!isfinite(increment))
            return @NAME@_BAD_INCREMENT;
        delta[i] = increment * s->gain[i];
    }
    memcpy(s->spare, s->values, sizeof s->values);
    @name@_step_0(s->values, delta, s->decay, s->weight);
    for (long v = 0; v < @NAME@_LEN; v++)
        finite &= isfinite(s->values[v]) != 0;
    if (finite)
        return @NAME@_OK;
    memcpy(s->values, s->spare, sizeof s->values);
    return @NAME@_OVERFLOW;
}
