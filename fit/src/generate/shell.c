//
@header@//
// C99; link with -lm. It relies on NaN, so it refuses -ffast-math and -Ofast.
//
//     static @name@_state s;
//     @name@_prediction p;
//     @name@_init(&s);
//     if (@name@_push(&s, dt, @date_argument@row, &p) == @NAME@_OK) use(p.value, p.is_outside);

#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "this predictor relies on NaN: compile it without -ffast-math, -Ofast or -ffinite-math-only"
#endif

#include <math.h>
#include <stdbool.h>
#include <string.h>

#define @NAME@_COLUMNS @column_count@
#define @NAME@_HORIZONS @horizon_count@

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
bool @name@_init_group(@name@_state *s, int group);
@name@_prediction @name@_at(const @name@_state *s, int horizon);
int @name@_push(@name@_state *s, double dt, @date_parameter@const double *row, @name@_prediction *p);

/* Begins a series that has had no row, at the level that all groups have in common. */
void @name@_init(@name@_state *s)
{
    @name@_begin_series(s, 0.0);
}

/* The same at the level of one of the groups above. If there is no such group, it returns false. */
bool @name@_init_group(@name@_state *s, int group)
{
    static const double levels[] = {@levels@0.0};
    const bool is_listed = group >= 0 && group < @group_count@;
    @name@_begin_series(s, is_listed ? levels[group] : 0.0);
    return is_listed;
}

/* The prediction at the latest row for a horizon, from 0 to below @NAME@_HORIZONS. */
@name@_prediction @name@_at(const @name@_state *s, int horizon)
{
    if (horizon < 0 || horizon >= @NAME@_HORIZONS)
        return (@name@_prediction){NAN, false};
    return (@name@_prediction){s->predictions[horizon], s->are_outside[horizon]};
}

/* Takes a row and predicts it for the first horizon. With the first row, pass dt = 0. */
int @name@_push(@name@_state *s, double dt, @date_parameter@const double *row, @name@_prediction *p)
{
    switch (@name@_take_row(s, dt, @date@, row)) {
    case @NAME@_OUTCOME_BAD_DURATION:
        return @NAME@_BAD_DURATION;
    case @NAME@_OUTCOME_BAD_VALUE:
        return @NAME@_BAD_VALUE;
    case @NAME@_OUTCOME_OVERFLOW:
        return @NAME@_OVERFLOW;
    default:
        *p = @name@_at(s, 0);
        return @NAME@_OK;
    }
}
