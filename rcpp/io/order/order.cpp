#include "rcpp/io/order/order.hpp"

#include "rcpp/io/order/account.hpp"
#include "rcpp/io/order/columns.hpp"
#include "rcpp/io/order/doubts.hpp"
#include "rcpp/io/order/left_out.hpp"
#include "rcpp/io/order/opening.hpp"
#include "rcpp/io/order/settling.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace orders {
namespace {

/// Rows of equal pipes as one type, under the first one's name. Without `by_length`, it is the longest of
/// them.
std::vector<RingType> merged(std::span<const RingType> types, bool by_length) {
    std::vector<RingType> kinds;
    std::map<std::array<double, 5>, std::size_t> index_of;
    for (const RingType& type : types) {
        const auto [known, is_new] = index_of.try_emplace(
            {type.outer_radius, type.inner_radius, type.weight, type.value, by_length ? type.length : 0},
            kinds.size());
        if (is_new) {
            kinds.push_back(type);
        } else {
            kinds[known->second].demand += type.demand;
            kinds[known->second].length = std::max(kinds[known->second].length, type.length);
        }
    }
    return kinds;
}

/// Staggered sockets take length in place of width. With no column for them, every pipe has one.
void give_room_to_sockets(Sheet& sheet, std::span<Pipe> pipes, std::optional<double> staggered) {
    for (Pipe& pipe : pipes) {
        if (!staggered)
            pipe.outer = std::max(pipe.outer, pipe.socket);
        else if (pipe.length > 0 && (pipe.socket > 0 || !sheet.has(Role::socket)))
            pipe.length = tidied(pipe.length + *staggered);
    }
    if (!staggered) {
        if (sheet.is_shipment && sheet.has(Role::socket))
            sheet.notes.emplace_back(
                "assumed: a pipe is as wide as its socket; if the sockets are staggered and "
                "stand out, say how far with --staggered-sockets");
        return;
    }
    sheet.notes.push_back(
        fmt::format("assumed: sockets are staggered and stand out, so {} counts as {:.6g} mm longer",
                    sheet.has(Role::socket) ? "a pipe with a socket" : "every pipe", *staggered));
}

std::vector<RingType> types_of(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    std::vector<RingType> types;
    for (std::size_t index = 0; const Pipe& pipe : pipes) {
        const Entry& entry = entries[index++];
        types.push_back({std::llround(pipe.pieces), pipe.inner / 2, pipe.outer / 2, pipe.weight, pipe.value,
                         entry.name, pipe.length, entry.row->number});
    }
    if (!sheet.is_tally && types.size() <= limits::types)
        return types;
    std::vector<RingType> kinds = merged(types, true);
    if (kinds.size() > limits::types && !sheet.is_shipment)
        kinds = merged(types, false);
    if (kinds.size() > limits::types)
        throw InputError(
            sheet.file, kinds[limits::types].row,
            fmt::format("there are {} different products; split the order into parts of at most {}",
                        kinds.size(), limits::types));
    if (kinds.size() < types.size())
        sheet.notes.push_back(
            fmt::format("merged: the {} rows hold {} kinds of pipe, each named after its first row",
                        types.size(), kinds.size()));
    return kinds;
}

Order read_sheet(Sheet& sheet, const OrderOptions& options, Scale scale, Preview* preview) {
    assign_columns(sheet);
    const SortedRows rows = sort_rows(sheet);
    const std::vector<Entry> entries = read_entries(sheet, rows);
    question_entries(sheet, entries);

    const Clues clues(sheet, rows, entries, scale == Scale::real);
    const Settled settled = settle(sheet, entries, clues);
    std::vector<Pipe> pipes;
    for (const Entry& entry : entries) {
        Pipe& pipe = pipes.emplace_back(pipe_of(entry, settled.reading));
        pipe.length = settled.knows_lengths ? pipe.length : 0;
    }
    question_presumed_columns(sheet, entries, pipes);
    account_for_columns(sheet, entries, pipes);
    question_pipes(sheet, entries, pipes);

    note_products(sheet, entries, pipes);
    if (clues.is_real)
        note_implausible_figures(sheet, entries, pipes);
    std::map<std::size_t, OrderReading::Listed> by_row;
    for (std::size_t index = 0; index < pipes.size(); ++index)
        by_row.try_emplace(entries[index].row->number,
                           OrderReading::Listed{pipes[index].outer, pipes[index].length});
    give_room_to_sockets(sheet, pipes, options.staggered_sockets);
    std::vector<RingType> types = types_of(sheet, entries, pipes);
    OrderReading reading{options, summary_of(sheet, clues, settled.reading), std::move(sheet.notes)};
    for (const RingType& type : types)
        reading.listed.push_back(by_row.at(type.row));
    set_own_units(reading, clues, settled.reading);
    if (preview != nullptr) {
        *preview = preview_of(sheet, clues, settled.reading);
        for (const Entry& entry : entries)
            preview->product_rows.push_back(entry.row->number);
    }
    return {std::move(types), std::move(reading)};
}

/// The cells of a file that has no header, so that a user can say what its columns are.
Preview bare_preview(const Content& content, const std::string& file, OrderOptions options) {
    options.columns = {"ignore=#1"}; // with any such flag, a header is not needed
    try {
        return preview_of(open_sheet(content, file, options));
    } catch (const InputError&) {
        return {};
    }
}

} // namespace
} // namespace orders

Order parse_order(const orders::Content& content, const std::string& file, const OrderOptions& options,
                  Scale scale, Purpose purpose, orders::Preview* preview) {
    std::optional<orders::Sheet> sheet;
    try {
        sheet = orders::open_sheet(content, file, options);
        sheet->is_shipment = purpose == Purpose::shipment;
        return orders::read_sheet(*sheet, options, scale, preview);
    } catch (const InputError&) {
        if (preview != nullptr)
            *preview = sheet ? orders::preview_of(*sheet) : orders::bare_preview(content, file, options);
        throw;
    }
}

} // namespace rcpp
