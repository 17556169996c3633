// Writes out a pattern whose exponents and lengths are fixed, in time linear in the word.
#include "core/judge/described/range.h"

VariableMask piece_open(Work *work, const Piece *piece, const Values *values) {
    work_spend(work, 2);
    if (!piece->uses) {
        return 0;
    }
    if (piece->kind == PIECE_VARIABLE) {
        return range_is_point(values->ranges[piece->id]) ? 0 : piece->uses;
    }
    VariableMask open = piece->right ? piece_open(work, piece->right, values) : 0;
    if (piece->kind == PIECE_POWER) {
        Range exponent = term_range(work, piece->exponent, values);
        if (exponent.low >= 0 && piece_length(work, piece, values).high == 0) {
            return 0;
        }
        open = range_is_point(exponent) ? 0 : piece->exponent->uses;
    }
    return open | piece_open(work, piece->left, values);
}

static bool lay_out_power(Work *work, const Piece *piece, const Values *values, Layout *layout) {
    Range exponent = term_range(work, piece->exponent, values);
    if (exponent.low >= 0 && piece_length(work, piece, values).high == 0) {
        return true;
    }
    uint32_t start = layout->count;
    if (exponent.low <= 0 || !piece_lay_out(work, piece->left, values, layout)) {
        return false;
    }
    uint64_t more = (uint64_t)(layout->count - start) * (uint64_t)(exponent.low - 1);
    work_spend(work, more);
    for (uint64_t i = 0; i < more; i++) {
        layout->cells[layout->count++] = layout->cells[start + i];
    }
    return range_is_point(exponent);
}

static bool lay_out_reversed(Work *work, const Piece *piece, const Values *values, Layout *layout) {
    uint32_t start = layout->count;
    if (!piece_lay_out(work, piece, values, layout)) {
        layout->count = start;
        return false;
    }
    for (uint32_t end = layout->count; start + 1 < end; start++, end--) {
        Cell cell = layout->cells[start];
        layout->cells[start] = layout->cells[end - 1];
        layout->cells[end - 1] = cell;
    }
    return true;
}

bool piece_lay_out(Work *work, const Piece *piece, const Values *values, Layout *layout) {
    work_spend(work, 2);
    switch (piece->kind) {
    case PIECE_EMPTY:
        break;
    case PIECE_SYMBOL:
        layout->cells[layout->count++] = (Cell){NONE, piece->id};
        break;
    case PIECE_VARIABLE:
        work_spend(work, (uint64_t)values->ranges[piece->id].low);
        for (uint32_t i = 0; i < values->ranges[piece->id].low; i++) {
            layout->cells[layout->count++] = (Cell){piece->id, i};
        }
        return range_is_point(values->ranges[piece->id]);
    case PIECE_CONCAT:
        return piece_lay_out(work, piece->left, values, layout) &&
               piece_lay_out(work, piece->right, values, layout);
    case PIECE_POWER:
        return lay_out_power(work, piece, values, layout);
    case PIECE_REVERSE:
        return lay_out_reversed(work, piece->left, values, layout);
    }
    return true;
}

void layout_spell(const Layout *layout, const Values *values, Symbol *symbols) {
    for (uint32_t i = 0; i < layout->count; i++) {
        Cell cell = layout->cells[i];
        symbols[i] =
            cell.variable == NONE ? cell.index : values->letters[cell.variable][cell.index];
    }
}

bool set_instantiate(Work *work, const SetExpression *set, const uint32_t *values, uint32_t longest,
                     Word *word) {
    Values fixed = {0};
    for (uint32_t i = 0; i < set->variable_count; i++) {
        fixed.ranges[i] = (Range){values[i], values[i]};
    }
    Range length = piece_length(work, set->pattern, &fixed);
    if (length.high > longest) {
        return false;
    }
    Layout layout = {NEW_ARRAY(work, Cell, (uint64_t)length.high), 0};
    if (!piece_lay_out(work, set->pattern, &fixed, &layout)) {
        return false;
    }
    Symbol *symbols = NEW_ARRAY(work, Symbol, layout.count);
    layout_spell(&layout, &fixed, symbols);
    *word = (Word){symbols, layout.count};
    return true;
}
