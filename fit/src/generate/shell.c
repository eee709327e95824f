//
@header@//
// C99; link with -lm. Do not compile with -ffast-math.
//
//     static @name@_state s;
//     @name@_prediction p;
//     @name@_init(&s);
//     if (@name@_push(&s, dt, @date_argument@row, &p) == @NAME@_OK) use(p.value, p.is_outside);

#include <math.h>
#include <stdbool.h>
#include <string.h>

#define @NAME@_COLUMNS @column_count@

/* What a push returns. After an error the series is as it was. */
enum {
    @NAME@_OK,
    @NAME@_BAD_DURATION, /* negative or not finite */
    @NAME@_BAD_VALUE,    /* a value or a date of size 1e100 or more, or a date that is NaN */
    @NAME@_OVERFLOW
};

typedef struct {
    double value;    /* NaN for a forecast that has had no value of the target yet */
    bool is_outside; /* the recent past is outside the range that the model was fitted on */
} @name@_prediction;
@program@
/* All that is remembered of one series. It may be copied. */
typedef @name@_SeriesState @name@_state;

void @name@_init(@name@_state *s);
int @name@_push(@name@_state *s, double dt, @date_parameter@const double *row, @name@_prediction *p);

/* Begins a series that has had no row. */
void @name@_init(@name@_state *s)
{
    @name@_begin_series(s);
}

/* Takes a row and predicts it. The first row only says where the series starts: pass dt = 0. */
int @name@_push(@name@_state *s, double dt, @date_parameter@const double *row, @name@_prediction *p)
{
    const @name@_Outcome outcome = @name@_take_row(s, dt, @date@, row);
    switch (outcome.variant) {
    case @NAME@_OUTCOME_BAD_DURATION:
        return @NAME@_BAD_DURATION;
    case @NAME@_OUTCOME_BAD_VALUE:
        return @NAME@_BAD_VALUE;
    case @NAME@_OUTCOME_OVERFLOW:
        return @NAME@_OVERFLOW;
    case @NAME@_OUTCOME_NO_TARGET:
        *p = (@name@_prediction){NAN, false};
        return @NAME@_OK;
    default:
        *p = (@name@_prediction){outcome.value, outcome.is_outside};
        return @NAME@_OK;
    }
}
