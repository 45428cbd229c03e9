#include "tools/input/Header.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>
#include <cctype>

namespace realGas::tools {
namespace {

/// How surely a heading names an input. A lone "t" is more often time than temperature.
enum class Match { none, doubtful, likely, exact };

struct HeadingMatch {
    Match match = Match::none;
    std::string unitName;
};

/// The unit in what follows a name: " [bar]", "_bar", "/bar", ", bar" or " in bar". None if that
/// is more of a name, as in "T_wall". Brackets always mean a unit, known or not.
std::optional<std::string> unitAfterName(std::string_view written, Quantity quantity) {
    static const std::vector<Replacement> fullWidth{
        {"(", {"（", "［", "【"}}, {")", {"）", "］", "】"}}, {" ", {"\u3000"}}};
    const std::string narrow = replaced(written, fullWidth);
    std::string_view rest = narrow;
    if (!rest.empty() && std::isalnum(static_cast<unsigned char>(rest[0])) != 0) {
        return std::nullopt;
    }
    rest = trimmed(rest);
    rest = trimmed(rest.substr(std::min(rest.find_first_not_of("_/,:\n"), rest.size())));
    if (lowerCase(rest.substr(0, 3)) == "in ") {
        rest = trimmed(rest.substr(3));
    }
    if (rest.find_first_of("[({") != 0) {
        return findUnit(rest, quantity) ? std::optional(std::string(rest)) : std::nullopt;
    }
    const bool enclosed =
        rest.size() > 1 && rest.find_first_of("])}", rest.size() - 1) != std::string_view::npos;
    return std::string(enclosed ? trimmed(rest.substr(1, rest.size() - 2)) : rest);
}

HeadingMatch matchHeading(std::string_view heading, const Input& input) {
    // Nearly every field of a wide file is ruled out by its first letter or its length.
    const auto startsAlike = [heading](const std::string& name) {
        return !heading.empty() && std::tolower(static_cast<unsigned char>(heading[0])) ==
                                       std::tolower(static_cast<unsigned char>(name[0]));
    };
    constexpr std::size_t longestHeading = 100;
    if (heading.size() > longestHeading ||
        (!startsAlike(input.name) &&
         std::none_of(input.headings.begin(), input.headings.end(), startsAlike))) {
        return {};
    }
    const std::string symbol = lowerCase(input.name);
    std::vector<std::string> names{symbol};
    for (const std::string& name : input.headings) {
        names.push_back(concat(name, " ", symbol));
        names.push_back(concat(name, " (", symbol, ")"));
        names.push_back(name);
    }
    std::string lower = lowerCase(heading);
    std::replace(lower.begin(), lower.end(), '_', ' ');
    for (const std::string& name : names) {
        const auto unit = lower.compare(0, name.size(), name) == 0
                              ? unitAfterName(heading.substr(name.size()), input.quantity)
                              : std::nullopt;
        if (!unit) {
            continue;
        }
        const std::string_view written = heading.substr(0, name.size());
        if (written == input.name) {
            return {Match::exact, *unit};
        }
        const bool doubtful = written.size() == 1 && written == symbol &&
                              (unit->empty() || !findUnit(*unit, input.quantity));
        return {doubtful ? Match::doubtful : Match::likely, *unit};
    }
    return {};
}

struct Candidate {
    Match match = Match::none;
    InputColumn column;
    std::string rival; ///< another heading that names the input as surely
};

std::size_t headingCount(const Record& record) {
    const auto unnamed = std::count(record.fields.begin(), record.fields.end(), std::string());
    return record.fields.size() - static_cast<std::size_t>(unnamed);
}

std::map<std::string, Candidate> findCandidates(const Record& record, const Wanted& wanted) {
    const bool tooWide = headingCount(record) > maxColumns;
    std::map<std::string, Candidate> candidates;
    for (const Input& input : wanted.inputs) {
        Candidate& best = candidates[input.name];
        for (std::size_t i = 0; !tooWide && i < record.fields.size(); ++i) {
            const std::string& heading = record.fields[i];
            const HeadingMatch found = matchHeading(heading, input);
            if (found.match > best.match) {
                best = {found.match, {input, i, heading, found.unitName}, ""};
            } else if (found.match == best.match && found.match != Match::none) {
                best.rival = heading;
            }
        }
    }
    return candidates;
}

std::string problemWith(const Candidate& candidate, const Wanted& wanted) {
    const InputColumn& column = candidate.column;
    if (wanted.fixed.count(column.input.name) != 0) {
        return concat(column.input.name, " is given both as an option and as the column ",
                      excerpt(column.heading), ". Leave out one of them.");
    }
    if (!candidate.rival.empty()) {
        return concat("the columns ", excerpt(column.heading), " and ", excerpt(candidate.rival),
                      " both give ", column.input.name, ". Rename or remove one of them.");
    }
    if (!findUnit(column.unitName, column.input.quantity)) {
        return concat("in the heading ", excerpt(column.heading), ", ",
                      unknownUnit(column.unitName, column.input.quantity).what());
    }
    return "";
}

/// numpy and gnuplot put the header in a comment.
void uncomment(Record& record, char separator) {
    if (record.fields.empty() || record.fields.front().rfind('#', 0) != 0) {
        return;
    }
    record.fields.front() = std::string(trimmed(std::string_view(record.fields.front()).substr(1)));
    if (separator == ' ' && record.fields.front().empty()) {
        record.fields.erase(record.fields.begin());
    }
}

bool holdsNumbers(const Record& record, const Header& header) {
    return std::all_of(
        header.columns.begin(), header.columns.end(), [&](const InputColumn& column) {
            const auto number = scanNumber(record.field(column.index));
            const bool optional =
                header.given.lastIsOptional && column.input.name == header.given.names.back();
            return optional || (number && findUnit(number->rest, column.input.quantity));
        });
}

/// The separator that makes a header of the line ahead. Of several, the one that finds its units.
std::optional<Header> headerAhead(LineReader& lines, std::size_t offset, const Wanted& wanted) {
    std::optional<Header> flawed;
    for (const char separator : {'\t', ';', noSeparator, ',', '|', ' '}) {
        const Record record = *peekRecord(lines, offset, separator);
        std::optional<Header> header = asHeader(record, separator, wanted);
        if (!header || (record.fields.size() == 1 && separator != noSeparator)) {
            continue;
        }
        if (header->problem.empty()) {
            return header;
        }
        if (!flawed) {
            flawed = std::move(header);
        }
    }
    return flawed;
}

/// Cites the line that comes nearest to being a header.
Error noHeader(LineReader& lines, const Wanted& wanted) {
    const Line* nearest = nullptr;
    std::vector<std::string> mostNames;
    for (std::size_t offset = 0; offset < maxHeaderLine && lines.peek(offset) != nullptr;
         ++offset) {
        for (const char separator : {'\t', ';', ','}) {
            const Record record = *peekRecord(lines, offset, separator);
            if (headingCount(record) > maxColumns) {
                return Error(concat("Line ", record.line, " has ", headingCount(record),
                                    " columns, and the limit is ", maxColumns,
                                    ". Remove those that are not inputs."));
            }
            std::vector<std::string> names;
            for (const auto& [name, candidate] : findCandidates(record, wanted)) {
                if (candidate.match != Match::none) {
                    names.push_back(name);
                }
            }
            if (!record.blank() && (nearest == nullptr || names.size() > mostNames.size())) {
                nearest = lines.peek(offset);
                mostNames = names;
            }
        }
    }
    const std::string remedy =
        concat("Within the first ", maxHeaderLine, " lines, a header must name the columns ",
               describe(wanted.sets), ", like p [bar],T [C].");
    if (nearest == nullptr) {
        return Error("No header is found, only empty lines if any. " + remedy);
    }
    return Error(concat("No header is found: line ", nearest->number, ", ", excerpt(nearest->text),
                        ", names ", mostNames.empty() ? "no input" : "only " + join(mostNames),
                        ". ", remedy));
}

} // namespace

std::optional<Header> asHeader(Record record, char separator, const Wanted& wanted) {
    uncomment(record, separator);
    const std::map<std::string, Candidate> candidates = findCandidates(record, wanted);
    const auto complete = [&](const InputSet& set, Match least) {
        return std::all_of(set.names.begin(), set.names.end(), [&](const std::string& name) {
            return wanted.fixed.count(name) != 0 || candidates.at(name).match >= least;
        });
    };
    for (const Match least : {Match::likely, Match::doubtful}) {
        const auto set = std::find_if(wanted.sets.begin(), wanted.sets.end(),
                                      [&](const InputSet& each) { return complete(each, least); });
        if (set == wanted.sets.end()) {
            continue;
        }
        Header header{separator, std::move(record), *set, {}, ""};
        for (const std::string& name : set->names) {
            const Candidate& candidate = candidates.at(name);
            if (candidate.match >= least) {
                header.columns.push_back(candidate.column);
                header.problem =
                    header.problem.empty() ? problemWith(candidate, wanted) : header.problem;
            }
        }
        header.hasAlternative = std::any_of(set + 1, wanted.sets.end(), [&](const InputSet& other) {
            return complete(other, Match::doubtful);
        });
        return header;
    }
    return std::nullopt;
}

Header readHeader(LineReader& lines, const Wanted& wanted) {
    // A title can look like a header, so take the last such line before the numbers begin.
    std::optional<Header> header;
    for (std::size_t offset = 0; offset < maxHeaderLine && lines.peek(offset) != nullptr;
         ++offset) {
        if (header && holdsNumbers(*peekRecord(lines, offset, header->separator), *header)) {
            break;
        }
        std::optional<Header> later = headerAhead(lines, offset, wanted);
        // Any sentence with the words "p" and "T" is a header between blanks.
        if (later && (!header || later->separator != ' ' || header->separator == ' ')) {
            header = std::move(later);
            offset += header->record.lineCount - 1;
        }
    }
    if (!header) {
        throw noHeader(lines, wanted);
    }
    if (!header->problem.empty()) {
        throw Error(concat("Line ", header->record.line, ": ", header->problem));
    }
    const std::size_t offset = header->record.line - lines.peek()->number;
    if (offset > 0) {
        header->above = peekRecord(lines, offset - 1, header->separator);
    }
    lines.drop(offset + header->record.lineCount);
    return *header;
}

std::string_view headingName(std::string_view heading) {
    return trimmed(heading.substr(0, heading.find_first_of("[(")));
}

std::string describe(const std::vector<InputSet>& sets) {
    std::vector<std::string> texts;
    for (const InputSet& set : sets) {
        if (!set.lastIsOptional || sets.size() == 1) {
            texts.push_back(join(set.names, ","));
        }
    }
    return join(texts, " or ");
}

} // namespace realGas::tools
