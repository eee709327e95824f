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

/* What a step of one duration needs. A weight is divided by the gains of its letters. */
typedef struct {
    double gain[@letter_count@], decay[@word_count@], weight[@word_count@];
} @name@_tables;

/* All that is remembered of one series. It may be copied. */
typedef struct {
    bool has_begun;
    double known[@NAME@_COLUMNS + 1], values[@word_count@], next[@word_count@];
    /* The first tables are those of the last duration. The last are a jump's, if a letter lags. */
    double duration;
    @name@_tables tables[@table_count@];
} @name@_state;

void @name@_init(@name@_state *s);
int @name@_push(@name@_state *s, double dt, @date_parameter@const double *row, @name@_prediction *p);

enum { @NAME@_MOVES, @NAME@_LEVEL, @NAME@_SQUARES, @NAME@_COSINE, @NAME@_SINE };
enum { @NAME@_PLAIN, @NAME@_CHANGE, @NAME@_ROOT, @NAME@_LOG, @NAME@_SQUARE };

typedef struct {
    int role, column;
    bool log, cumsum;
    double period, floor, drift, scale;
} @name@_input;

/* step and jump are places in a row's moves: 0, the duration, and then the step of each input. */
typedef struct {
    double rate;
    int step, jump;
} @name@_letter;

typedef struct {
    double start, coefficient, bound;
    int degree;
} @name@_word;

typedef struct {
    long first_letter, letters, first_word, words;
    int depth, link;
    bool has_lags;
    /* Chen's identity: state[v] becomes the sum over v = ab of decay[a] state[a] delta^b weight[b]. */
    void (*step)(double *state, const double *delta, const double *decay, const double *weight);
    /* table[v] = the sum, or the product, over the letters of v. */
    void (*rates)(double *table, const double *rates);
    void (*products)(double *table, const double *factors);
    /* One step of Horner's scheme for the weights' Taylor series. */
    void (*series)(double *table, const double *rates, const double *step);
    double share, intercept, origin, unit, least, gain, offset, low, high;
} @name@_member;
@functions@
/* The last entry is not used: C has no empty arrays. */
static const @name@_input @name@_inputs[] = {
@inputs@    {0}
};

static const @name@_letter @name@_letters[] = {
@letters@};

static const @name@_word @name@_words[] = {
@words@};

static const @name@_member @name@_members[] = {
@members@};

/* table[v] = the sum of the rates along v, times h. */
static void @name@_exponents(const @name@_member *m, double *table, double h)
{
    double exponents[@most_letters@] = {0};
    for (long i = 0; i < m->letters; i++)
        exponents[i] = @name@_letters[m->first_letter + i].rate * h;
    m->rates(table, exponents);
}

/* A member's tables for any duration: those of a short part, doubled by Chen's identity. */
static void @name@_tabulate(const @name@_member *m, @name@_tables *t, double *spare, double h)
{
    const @name@_letter *letters = @name@_letters + m->first_letter;
    double *gain = t->gain + m->first_letter;
    double *decay = t->decay + m->first_word, *weight = t->weight + m->first_word;
    double fastest = 0.0, part = h, first[@most_letters@] = {0}, second[@most_letters@] = {0};
    for (long i = 0; i < m->letters; i++) {
        fastest = fmax(fastest, letters[i].rate);
        gain[i] = 1.0;
    }
    while (part * fastest * m->depth > 1.0)
        part /= 2.0;
    @name@_exponents(m, decay, part);
    memset(weight, 0, (size_t)m->words * sizeof *weight);
    for (int term = m->depth + 18; term > 0; term--) {
        const double step = 1.0 / term;
        m->series(weight, decay, &step);
    }
    for (; part < h; part *= 2.0) {
        for (long i = 0; i < m->letters; i++) {
            const double kept = exp(-letters[i].rate * part);
            first[i] = kept / (1.0 + kept);
            second[i] = 1.0 / (1.0 + kept);
            gain[i] *= (1.0 + kept) / 2.0;
        }
        m->products(decay, first);
        memcpy(spare, weight, (size_t)m->words * sizeof *weight);
        m->step(weight, second, decay, spare);
    }
    @name@_exponents(m, decay, h);
    for (long v = 0; v < m->words; v++)
        decay[v] = exp(-decay[v]);
}

/* Moves a member's words on by a row's step, or by the jump in which lagging letters catch up. */
static void @name@_advance(const @name@_member *m, @name@_state *s, const double *moves, bool is_jump)
{
    const @name@_tables *t = &s->tables[is_jump ? @table_count@ - 1 : 0];
    double delta[@most_letters@] = {0};
    for (long i = 0; i < m->letters; i++) {
        const @name@_letter *letter = &@name@_letters[m->first_letter + i];
        delta[i] = moves[is_jump ? letter->jump : letter->step] * t->gain[m->first_letter + i];
    }
    m->step(s->next + m->first_word, delta, t->decay + m->first_word, t->weight + m->first_word);
}

static double @name@_clamp(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}

/* An input's standardised step. A missing value is held, but a missing increment is none. */
static double @name@_move(const @name@_input *in, double dt, double date, const double *known,
    const double *row)
{
    double step;
    if (in->role == @NAME@_COSINE || in->role == @NAME@_SINE) {
        const double rest = fmod(date, in->period), place = rest < 0.0 ? rest + in->period : rest;
        const double angle = 6.283185307179586 * place / in->period;
        step = (in->role == @NAME@_COSINE ? cos(angle) : sin(angle)) * dt;
    } else {
        double from = known[in->column], to = row[in->column];
        if (isnan(to) && !in->cumsum)
            to = from;
        if (in->log) {
            from = log(from < in->floor ? in->floor : from);
            to = log(to < in->floor ? in->floor : to);
        }
        step = in->role == @NAME@_LEVEL ? to * dt : in->cumsum ? to : to - from;
        if (in->role == @NAME@_SQUARES)
            step *= step;
    }
    step = (step - in->drift * dt) / in->scale;
    return isnan(step) ? 0.0 : @name@_clamp(step, -@largest_step@, @largest_step@);
}

/* A member's prediction. A signature that has passed its bounds is dilated back inside them, and the
 * functional goes on from there along its tangent. */
static @name@_prediction @name@_value(const @name@_member *m, const double *values, double last)
{
    double sums[@depth@ + 1] = {0}, ratios[@depth@ + 1] = {0}, excess = 1.0, shrunk = 1.0, fitted, held;
    for (long v = m->first_word; v < m->first_word + m->words; v++) {
        const @name@_word *word = &@name@_words[v];
        sums[word->degree] += word->coefficient * values[v];
        if (word->bound > 0.0 && fabs(values[v]) > word->bound)
            ratios[word->degree] = fmax(ratios[word->degree], fabs(values[v]) / word->bound);
    }
    for (int n = 1; n <= m->depth; n++)
        if (ratios[n] > 1.0)
            excess = fmax(excess, pow(ratios[n], 1.0 / n));
    fitted = m->intercept + sums[0];
    for (int n = 1; n <= m->depth; n++) {
        shrunk /= excess;
        fitted += sums[n] * shrunk * (1.0 + n * (excess - 1.0));
    }
    if (m->link == @NAME@_ROOT)
        fitted = m->origin + m->unit * fmax(fitted, 0.0) * fmax(fitted, 0.0);
    else if (m->link == @NAME@_LOG)
        fitted = m->origin + m->unit * exp(fmin(fitted, @largest_log@));
    else if (m->link == @NAME@_SQUARE)
        fitted = m->unit * sqrt(fmax(fitted, m->least));
    fitted = m->gain * fitted + m->offset;
    held = @name@_clamp(fitted, m->low, m->high);
    return (@name@_prediction){
        held + (m->link == @NAME@_CHANGE ? last : 0.0), excess > @outside@ || held != fitted};
}

/* The least of the members' values that has half of their weight at or below it. */
static double @name@_median(const double *values)
{
    double median = INFINITY;
    for (long k = 0; k < @member_count@; k++) {
        double below = 0.0;
        for (long j = 0; j < @member_count@; j++)
            below += values[j] <= values[k] ? @name@_members[j].share : 0.0;
        if (below >= @half@ && values[k] < median)
            median = values[k];
    }
    return median;
}

/* The members' weighted mean, in which none counts as far from the others. */
static double @name@_mean(const double *values)
{
    const double median = @name@_median(values);
    double deviations[@member_count@], reach, mean = 0.0;
    for (long k = 0; k < @member_count@; k++)
        deviations[k] = fabs(values[k] - median);
    reach = @reach@ * @name@_median(deviations);
    for (long k = 0; k < @member_count@; k++)
        mean += @name@_members[k].share * @name@_clamp(values[k], median - reach, median + reach);
    return mean;
}

/* Begins a series that has had no row. */
void @name@_init(@name@_state *s)
{
    s->has_begun = false;
    s->duration = 0.0;
    for (long c = 0; c <= @NAME@_COLUMNS; c++)
        s->known[c] = NAN;
    for (long v = 0; v < @word_count@; v++)
        s->values[v] = @name@_words[v].start;
    for (long t = 0; t < @table_count@; t++)
        for (long k = 0; k < @member_count@; k++)
            @name@_tabulate(&@name@_members[k], &s->tables[t], s->next, 0.0);
}

/* Takes a row and predicts it. The first row only says where the series starts: pass dt = 0. */
int @name@_push(@name@_state *s, double dt, @date_parameter@const double *row, @name@_prediction *p)
{
@no_date@    const long anchor = @anchor@;
    const double last = anchor < 0 ? 0.0 : isnan(row[anchor]) ? s->known[anchor] : row[anchor];
    double moves[2 + @input_count@] = {0.0, dt}, votes[@member_count@], value, outside = 0.0;
    bool is_floored = false;
    if (!(isfinite(dt) && dt >= 0.0))
        return @NAME@_BAD_DURATION;
    if (!(fabs(date) < 1e100))
        return @NAME@_BAD_VALUE;
    for (long c = 0; c < @NAME@_COLUMNS; c++)
        if (fabs(row[c]) >= 1e100)
            return @NAME@_BAD_VALUE;
    for (long i = 0; i < @input_count@; i++) {
        const @name@_input *in = &@name@_inputs[i];
        moves[2 + i] = @name@_move(in, dt, date, s->known, row);
        is_floored |= in->log && row[in->column] < in->floor;
    }
    if (s->has_begun && dt != s->duration) {
        for (long k = 0; k < @member_count@; k++)
            @name@_tabulate(&@name@_members[k], &s->tables[0], s->next, dt);
        s->duration = dt;
    }
    memcpy(s->next, s->values, sizeof s->values);
    for (long k = 0; k < @member_count@; k++) {
        const @name@_member *m = &@name@_members[k];
        @name@_prediction own;
        if (s->has_begun)
            @name@_advance(m, s, moves, false);
        if (s->has_begun && m->has_lags)
            @name@_advance(m, s, moves, true);
        own = @name@_value(m, s->next, last);
        votes[k] = own.value;
        outside += m->share * own.is_outside;
    }
    value = @name@_mean(votes);
    for (long v = 0; v < @word_count@; v++)
        if (!isfinite(s->next[v]))
            return @NAME@_OVERFLOW;
    if (!isfinite(value) && !isnan(last))
        return @NAME@_OVERFLOW;
    memcpy(s->values, s->next, sizeof s->values);
    for (long c = 0; c < @NAME@_COLUMNS; c++)
        if (!isnan(row[c]))
            s->known[c] = row[c];
    s->has_begun = true;
    p->value = isnan(last) ? NAN : value;
    p->is_outside = !isnan(last) && (outside >= @half@ || is_floored);
    return @NAME@_OK;
}
