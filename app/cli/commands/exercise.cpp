// cimbra-cli exercise: the Lab's exercises and their answer sheets.
#include "core/report/chapters/exercises/exercise.h"
#include "app/cli/command.h"
#include "app/cli/pdf.h"
#include "core/base/error.h"
#include "core/lab/lessons.h"

namespace cimbra {
namespace {

Output listLessons(const Arguments& arguments) {
    Output output;
    Table table{msg("Lessons"), {{msg("Name")}, {msg("Description")}}};
    for (const Lesson& lesson : lessons()) {
        table.rows.push_back({verbatim(lesson.key), lesson.title});
        output.json["lessons"].push_back({{"name", lesson.key}, {"title", arguments.wording(lesson.title)}});
    }
    output.blocks.add(std::move(table));
    return output;
}

std::vector<Exercise> chosenExercises(const Arguments& arguments) {
    std::vector<std::string> names = arguments.all("LESSON");
    if (names.empty()) {
        for (const Lesson& lesson : lessons()) names.emplace_back(lesson.key);
    }
    std::vector<Exercise> exercises;
    for (const std::string& name : names) {
        exercises.push_back(inField("LESSON", [&] {
            return exerciseFor(name, arguments.wording.units, arguments.progress.item(exercises.size(), names.size()));
        }));
    }
    return exercises;
}

void addAnswers(Output& output, const Exercise& exercise, const Wording& wording) {
    Json json{{"lesson", exercise.lesson}, {"title", wording(exercise.title)}};
    for (const Step& step : exercise.given) json["given"][step.symbol] = step.result.value;
    output.blocks.add(Heading{msg("%1. %2", exercise.number, exercise.title)});
    output.blocks.add(Paragraph{exercise.task});
    output.blocks.add(StepList{exercise.given});
    for (const ExerciseQuestion& question : exercise.questions) {
        for (const Step& step : question.steps) json["answers"][step.symbol] = step.result.value;
        output.blocks.add(Paragraph{question.ask});
        if (question.table) output.blocks.add(*question.table);
        output.blocks.add(StepList{question.steps});
        if (!question.answer.empty()) output.blocks.add(Paragraph{question.answer});
    }
    output.json["exercises"].push_back(std::move(json));
}

Output runExercise(const Arguments& arguments) {
    const bool writes = arguments.has("--output") || arguments.has("--answers");
    if (!writes && !arguments.has("LESSON")) return listLessons(arguments);
    const Paper paper = paperFrom(arguments);
    const std::vector<Exercise> exercises = chosenExercises(arguments);
    Output output;
    for (const Exercise& exercise : exercises) addAnswers(output, exercise, arguments.wording);
    if (!writes) return output;

    const auto pathOf = [&](const char* name) { return arguments.has(name) ? arguments.outputPath(name) : ""; };
    const std::filesystem::path questions = pathOf("--output");
    const std::filesystem::path answers = pathOf("--answers");
    if (questions.lexically_normal() == answers.lexically_normal())
        throw InputError(msg("The answers would replace the exercises. Give them another name."), "--answers");
    writeExercisePdfs(exercises, questions, answers, arguments.wording, paper);
    output.blocks = {};
    for (const char* name : {"--output", "--answers"}) {
        if (!arguments.has(name)) continue;
        output.json[name + 2] = arguments.text(name);
        output.blocks.add(Paragraph{msg("Written to %1", arguments.text(name))});
    }
    return output;
}

}  // namespace

Command exerciseCommand() {
    return {"exercise",
            "Write the Lab's exercises and their answer sheets, or print an exercise worked",
            {{"LESSON", "Names or numbers; without any, all are written, or else listed", Arity::Any},
             {"-o,--output", "The PDF for students"},
             {"--answers", "The PDF with the answers"},
             {"--paper", "a4 or letter (a4)"}},
            runExercise};
}

}  // namespace cimbra
