#include "tests/mutations/readers.h"

#include <fmt/format.h>
#include <boost/crc.hpp>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/member/capacity.h"
#include "core/motion/intensity.h"
#include "core/motion/record_folder.h"
#include "core/project/project_file.h"
#include "tests/support/paths.h"

namespace cimbra::test {
namespace {

/// Under a header that vouches for it, so that the damage gets past the checksum to the archive's own reader.
std::string vouchedFor(std::string_view text) {
    const std::string_view body = trimmed(text);
    boost::crc_32_type crc;
    crc.process_bytes(body.data(), body.size());
    return fmt::format("CIMBRA-PROJECT 1 {} {:08x}\n{}", body.size(), crc.checksum(), body);
}

void readProject(const std::string& text) {
    static_cast<void>(decodeProject(text));
}

void analyseColumn(const std::string& text) {
    if (!std::isfinite(capacityOf(decodeProject(text).columns.front()).ductility()))
        throw std::logic_error("a result that is not finite");
}

void measureRecord(const std::string& text) {
    for (const Record& record : parseRecordFile(text).channels) {
        if (!std::isfinite(intensityOf(record).arias)) throw std::logic_error("a result that is not finite");
    }
}

}  // namespace

std::vector<Reader> readers() {
    const std::string archive = readFile(dataFile("projects/format-1.cimbra"));
    std::vector<Reader> all{
        {"project", archive, readProject},
        {"project behind its checksum", archive.substr(archive.find('\n')),
         [](const std::string& body) { readProject(vouchedFor(body)); }},
        {"project JSON", encodeProject(decodeProject(archive), ProjectEncoding::Json), readProject},
        {"column JSON", readFile(dataFile("columns/rectangular-ties.json")), analyseColumn},
        {"record CSV",
         "Station 1\ntime;N-S (g);E-W (gal)\n0;0,1;12\n0,01;-0,25;-3,5\n0,02;0,3;7\n0,03;0;1\n0,04;0,2;-2\n",
         measureRecord},
        {"record AT2",
         "PEER STRONG MOTION\nSomewhere\nACCELERATION IN UNITS OF G\nNPTS= 6, DT= .0100 SEC\n .1 -.2E-01 .3\n .4 .5 "
         "-.1\n",
         measureRecord},
    };
    for (const auto& path : filesUnder(dataFile("records")))
        all.push_back({"record " + utf8(path.filename()), readFile(path), measureRecord});
    return all;
}

}  // namespace cimbra::test
