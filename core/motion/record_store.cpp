#include "core/motion/record_store.h"

#include <fstream>

#include <algorithm>

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/workbook.h"
#include "core/base/zip_archive.h"
#include "core/motion/components.h"
#include "core/motion/formats/format.h"
#include "core/motion/record_folder.h"

namespace cimbra {
namespace {

constexpr int deepestArchive = 3;

bool isHiddenMember(const std::string& name) {
    return name.starts_with('.') || contains(name, "/.") || contains(name, "__MACOSX/");
}

bool endsIn(const std::string& name, std::string_view ending) {
    return lowercase(name).ends_with(ending);
}

std::string folderPart(const std::string& name) {
    return name.substr(0, name.rfind('/') + 1);
}

bool lacksGain(const RawFile& file, const ReadOptions& options) {
    return !options.gain && std::ranges::any_of(file.channels, [](const RawChannel& channel) {
        return channel.inCounts && !channel.stream.empty();
    });
}

RawFile parseStored(std::string bytes, const ReadOptions& options) {
    RawFile file = parseRawFile(withSheetChosen(std::move(bytes), options.sheet), options.layout);
    if (!options.sheet.empty() && file.format == "text") file.format = "xlsx";
    if (!options.stationFile.empty() && lacksGain(file, options)) {
        applyStationXml(file, readFile(pathFromUtf8(options.stationFile)));
        if (lacksGain(file, options)) {
            throw InputError(
                msg("%1 gives no sensitivity for this channel at the time of the record.", options.stationFile));
        }
    }
    return file;
}

/// Settles what the options can, since the other files of a collection may not need them.
void settle(RawFile& file, const ReadOptions& options) {
    const Unstated unstated = unstatedIn(file);
    if (!unstated.timeStep && !unstated.unit && !unstated.gain) return;
    const RecordFile complete = completeRecordFile(file, neededOptions(file, options));
    file.warnings = complete.warnings;
    for (std::size_t i = 0; i < file.channels.size(); ++i) {
        const Record& record = complete.channels[i];
        file.channels[i] = {record.name, record.acceleration.values(), record.timeStep, Unit{"m/s²", 1}};
    }
}

/// Names each channel after its file, unless there is only one file.
RawFile gathered(std::vector<std::pair<std::string, RawFile>> files, std::vector<Message> warnings) {
    if (files.size() == 1) {
        RawFile& only = files.front().second;
        only.warnings.insert(only.warnings.end(), warnings.begin(), warnings.end());
        return std::move(only);
    }
    RawFile all{.format = files.front().second.format};
    std::vector<LoneComponent> lone;
    for (auto& [name, file] : files) {
        const std::size_t first = all.channels.size();
        if (file.format != all.format) all.format = "mixed";
        for (const Message& warning : file.warnings) all.warnings.push_back(msg("%1: %2", name, warning));
        for (const ChannelPair& pair : file.pairs) all.pairs.push_back({first + pair.first, first + pair.second});
        if (file.channels.size() == 1)
            lone.push_back({first, name, file.format, file.description, file.channels.front().name});
        for (RawChannel& channel : file.channels) {
            channel.name = channelTitle(name, channel.name, file.channels.size());
            channel.origin = file.origin;
            channel.source = file.description;
            all.channels.push_back(std::move(channel));
        }
    }
    std::ranges::copy(pairsAmong(lone), std::back_inserter(all.pairs));
    std::ranges::sort(all.pairs, {}, &ChannelPair::first);
    all.warnings.insert(all.warnings.end(), warnings.begin(), warnings.end());
    return all;
}

}  // namespace

bool holdsRecordFiles(const std::filesystem::path& path) {
    std::error_code absent;
    if (!std::filesystem::is_regular_file(path, absent)) return std::filesystem::is_directory(path, absent);
    std::string start(4, ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return isZip(start) && !ZipArchive::ofFile(path).has("xl/workbook.xml");
}

void RecordStore::addFailure(const std::string& name, const Error& error) {
    files_[name] = [cause = error.cause()]() -> std::string { throw InputError(cause); };
}

void RecordStore::addArchive(const std::string& prefix, const ZipArchive& archive, int depth) {
    for (const std::string& name : archive.names()) {
        if (isHiddenMember(name)) continue;
        if (files_.size() >= mostZipMembers)
            throw InputError(msg("The archive holds more than the limit of %1 files.", mostZipMembers));
        if (!endsIn(name, ".zip")) {
            files_[prefix + name] = [archive, name] { return archive.read(name); };
            continue;
        }
        if (nestedBytes_ > largestUnpacked / 2)
            throw InputError(msg("Unpacked, the archive is larger than the limit of %1 MiB.", largestUnpacked >> 21));
        try {
            if (depth == deepestArchive)
                throw InputError(msg("The nesting is deeper than the limit of %1 levels.", deepestArchive));
            std::string bytes = archive.read(name);
            nestedBytes_ += bytes.size();
            addArchive(prefix + name + "/", ZipArchive::ofBytes(std::move(bytes)), depth + 1);
        } catch (const Error& error) {
            addFailure(prefix + name, error);
        }
    }
}

RecordStore RecordStore::ofArchive(std::string bytes) {
    RecordStore store;
    store.addArchive("", ZipArchive::ofBytes(std::move(bytes)), 1);
    return store;
}

RecordStore RecordStore::at(const std::filesystem::path& path, const Progress& progress) {
    RecordStore store;
    if (std::error_code absent; !std::filesystem::is_directory(path, absent)) {
        store.addArchive("", ZipArchive::ofFile(path), 1);
        return store;
    }
    for (const std::filesystem::path& file : filesUnder(path, progress)) {
        const std::string name = replaced(utf8(file.lexically_relative(path)), "\\", "/");
        try {
            if (!endsIn(name, ".zip") || !holdsRecordFiles(file)) {
                store.files_[name] = [file] { return readFile(file); };
                continue;
            }
            // Each archive is opened again when it is read, because a folder may hold more than can be open at once.
            for (const std::string& member : at(file).names())
                store.files_[std::string(name).append("/").append(member)] = [file, member] {
                    return at(file).files_.at(member)();
                };
        } catch (const Error& error) {
            store.addFailure(name, error);
        }
    }
    return store;
}

std::vector<std::string> RecordStore::names() const {
    std::vector<std::string> names;
    for (const auto& file : files_) names.push_back(file.first);
    return names;
}

RawFile RecordStore::read(const std::string& name, const ReadOptions& options) const {
    std::string bytes = files_.at(name)();
    if (isZip(bytes) && !isWorkbook(bytes)) throw InputError(msg("This is a binary file, not text."));
    RawFile file = parseStored(std::move(bytes), options);
    // Those of the file's own folder first. Some agencies keep them in a folder apart.
    for (const bool beside : {true, false}) {
        for (auto other = files_.begin(); other != files_.end() && lacksGain(file, options); ++other) {
            if (endsIn(other->first, ".xml") && (folderPart(other->first) == folderPart(name)) == beside)
                applyStationXml(file, other->second());
        }
    }
    return file;
}

RawFile RecordStore::readOne(const std::filesystem::path& path, const ReadOptions& options) {
    namespace fs = std::filesystem;
    std::error_code absent;
    fs::path holder = path;
    while (!fs::exists(holder, absent) && holder.has_relative_path()) holder = holder.parent_path();
    if (holder != path && fs::is_regular_file(holder, absent) && holdsRecordFiles(holder)) {
        const RecordStore store = at(holder);
        const std::string name = replaced(utf8(path.lexically_relative(holder)), "\\", "/");
        if (!store.files_.contains(name)) throw InputError(msg("The archive does not hold “%1”.", excerpt(name)));
        return store.read(name, options);
    }
    RawFile file = parseStored(readFile(path), options);
    if (!lacksGain(file, options)) return file;
    std::vector<fs::path> stations;
    for (fs::directory_iterator entry(path.has_parent_path() ? path.parent_path() : ".", absent);
         !absent && entry != fs::directory_iterator(); entry.increment(absent)) {
        std::error_code unreadable;
        if (endsIn(utf8(entry->path()), ".xml") && entry->is_regular_file(unreadable))
            stations.push_back(entry->path());
    }
    std::ranges::sort(stations);
    for (const fs::path& station : stations) {
        if (lacksGain(file, options)) applyStationXml(file, readFile(station));
    }
    return file;
}

RawFile RecordStore::readAll(const ReadOptions& options, const Progress& progress) const {
    std::vector<std::pair<std::string, RawFile>> files;
    std::vector<Message> skipped;
    std::optional<Unstated> unstated;
    std::size_t samples = 0;
    std::size_t bytes = 0;
    std::size_t done = 0;
    RecordStore counted;
    for (const auto& [name, content] : files_) {
        counted.files_[name] = [&bytes, &source = content] {
            std::string read = source();
            bytes += read.size();
            return read;
        };
    }
    for (const std::string& name : names()) {
        progress.item(done++, files_.size()).update(0);
        if (endsIn(name, ".xml")) continue;
        try {
            RawFile file = counted.read(name, options);
            settle(file, options);
            for (const RawChannel& channel : file.channels) samples += channel.values.size();
            files.emplace_back(name, std::move(file));
        } catch (const UnstatedError& error) {
            unstated = error.unstated();
            skipped.push_back(msg("%1 was skipped. %2", name, error.cause()));
        } catch (const Error& error) {
            skipped.push_back(msg("%1 was skipped. %2", name, error.cause()));
        }
        if (samples > mostStoredSamples || bytes > 2 * largestUnpacked) {
            throw InputError(msg("Together, the records pass the limit of %1 samples or %2 MiB. Choose fewer.",
                                 mostStoredSamples, largestUnpacked >> 19));
        }
    }
    if (!files.empty()) return gathered(std::move(files), std::move(skipped));
    if (unstated) throw UnstatedError(*unstated);
    throw InputError(skipped.empty() ? msg("It holds no records.")
                                     : msg("%1 %2", msg("It holds no records."), skipped.front()));
}

}  // namespace cimbra
