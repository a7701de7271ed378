package i750.ide;

import i750.debugger.session.Motion;
import i750.ide.editor.EditorActions;
import i750.ide.editor.FindInFiles;
import i750.ide.files.Documents;
import i750.ide.help.HelpView;
import i750.ide.layout.Panes;
import i750.ide.model.View;
import i750.ide.run.ProgramWriter;
import i750.ide.run.SessionRunner;
import i750.ide.ui.Appearance;
import i750.ide.ui.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.fxmisc.richtext.CodeArea;

/** Every command of the window, with its key. The keys are VS Code's, where it has one. */
final class MenuCommands {
    private final MainWindow window;
    private final List<MenuCommand.Section> menus;
    private final HelpActions helping;

    MenuCommands(MainWindow window) {
        this.window = window;
        helping = new HelpActions(window);
        menus = List.of(file(), edit(), go(), build(), run(), view(), help());
    }

    List<MenuCommand.Section> menus() {
        return menus;
    }

    MenuCommand named(String title) {
        return all().filter(command -> command.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    MenuBar menuBar() {
        MenuBar bar = new MenuBar();
        for (MenuCommand.Section section : menus) {
            Menu menu = new Menu("_" + section.title());
            for (List<MenuCommand> group : section.groups()) {
                if (!menu.getItems().isEmpty()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                group.forEach(command -> menu.getItems().add(item(command)));
            }
            bar.getMenus().add(menu);
        }
        return bar;
    }

    ContextMenu editorMenu() {
        return new ContextMenu(Stream.of(
                        "Go to Definition",
                        "Find References",
                        "Rename Symbol",
                        "Quick Fix",
                        "Format Document",
                        "",
                        "Cut",
                        "Copy",
                        "Paste",
                        "",
                        "Edit Breakpoint",
                        "Run to Cursor")
                .map(title -> title.isEmpty() ? new SeparatorMenuItem() : item(named(title)))
                .toArray(MenuItem[]::new));
    }

    /** An item's accelerator must not reach past a dialog. */
    private MenuItem item(MenuCommand command) {
        MenuItem item = new MenuItem(command.title());
        item.setMnemonicParsing(false);
        command.combination().ifPresent(item::setAccelerator);
        item.setOnAction(event -> {
            if (!window.overlay.hasDialog()) {
                command.action().run();
            }
        });
        return item;
    }

    Stream<MenuCommand> all() {
        return menus.stream().flatMap(MenuCommand.Section::commands);
    }

    private MenuCommand.Section file() {
        FileOpener opening = window.opening;
        Documents documents = window.documents;
        FileActions files = window.files;
        return new MenuCommand.Section(
                "File",
                List.of(
                        List.of(
                                new MenuCommand("New File", "Shortcut+N", opening::newFile),
                                new MenuCommand("New Project", "", opening::newProject),
                                new MenuCommand("New C Project", "", opening::newProjectInC),
                                new MenuCommand("Open File", "Shortcut+O", opening::chooseFile),
                                new MenuCommand("Open Folder", "Shortcut+Alt+O", opening::chooseFolder),
                                new MenuCommand("Open Recent", "Shortcut+R", opening::pickRecent),
                                new MenuCommand("Start Page", "Shortcut+Shift+H", window::toggleStartPage),
                                new MenuCommand("Restore Sample", "", window.samples::restore)),
                        List.of(
                                new MenuCommand("Save", "Shortcut+S", this::save),
                                new MenuCommand("Save As", "Shortcut+Shift+S", opening::saveAs),
                                new MenuCommand(
                                        "Save All",
                                        "Shortcut+Alt+S",
                                        () -> documents.saveAll(List.copyOf(documents.all()), () -> {}))),
                        List.of(
                                new MenuCommand("Rename File", "", files.onChosen(files::rename)),
                                new MenuCommand("Delete File", "", files.onChosen(files::delete)),
                                new MenuCommand(
                                        "Reveal in Tree", "Shortcut+Shift+E", files.onChosen(files::revealInTree)),
                                new MenuCommand("Show in File Manager", "", files.onChosen(files::showInFileManager))),
                        List.of(
                                new MenuCommand("Close Tab", "Shortcut+W", window.editors::closeActive),
                                new MenuCommand("Quit", "Shortcut+Q", window::quit))));
    }

    private MenuCommand.Section edit() {
        EditorActions actions = window.actions;
        return new MenuCommand.Section(
                "Edit",
                List.of(
                        List.of(
                                new MenuCommand("Undo", "Shortcut+Z", true, () -> actions.edit(CodeArea::undo)),
                                new MenuCommand("Redo", "Shortcut+Shift+Z", true, () -> actions.edit(CodeArea::redo)),
                                new MenuCommand("Cut", "Shortcut+X", true, () -> actions.edit(CodeArea::cut)),
                                new MenuCommand("Copy", "Shortcut+C", true, actions::copy),
                                new MenuCommand("Paste", "Shortcut+V", true, () -> actions.edit(CodeArea::paste))),
                        List.of(
                                new MenuCommand("Find", "Shortcut+F", () -> actions.find(false)),
                                new MenuCommand("Replace", "Ctrl+H", () -> actions.find(true)),
                                new MenuCommand("Find Next", "F3", () -> actions.findNext(true)),
                                new MenuCommand("Find Previous", "Shift+F3", () -> actions.findNext(false)),
                                new MenuCommand("Find in Files", "Shortcut+Shift+F", this::findInFiles)),
                        List.of(
                                new MenuCommand("Complete", "Ctrl+Space", actions::complete),
                                new MenuCommand("Explain", "Shortcut+I", actions::hover),
                                new MenuCommand("Quick Fix", "Shortcut+Period", actions::quickFix),
                                new MenuCommand("Rename Symbol", "F2", this::rename),
                                new MenuCommand("Format Document", "Shift+Alt+F", actions::format),
                                new MenuCommand("Toggle Comment", "Shortcut+Slash", this::comment))));
    }

    private MenuCommand.Section go() {
        EditorActions actions = window.actions;
        return new MenuCommand.Section(
                "Go",
                List.of(
                        List.of(
                                new MenuCommand("Go to File", "Shortcut+P", window.opening::pickFile),
                                new MenuCommand("Go to Symbol", "Shortcut+Shift+O", actions::symbols),
                                new MenuCommand("Go to Line", "Ctrl+G", actions::goToLine),
                                new MenuCommand("Go to Definition", "F12", actions::definition),
                                new MenuCommand("Find References", "Shift+F12", actions::references),
                                new MenuCommand("Next Problem", "F8", actions::nextProblem),
                                new MenuCommand("Go Back", "Ctrl+Alt+Minus", actions::back)),
                        List.of(
                                new MenuCommand("Next Tab", "Ctrl+Page Down", () -> window.editors.nextTab(1)),
                                new MenuCommand("Previous Tab", "Ctrl+Page Up", () -> window.editors.nextTab(-1)))));
    }

    private MenuCommand.Section build() {
        ProgramWriter building = window.building;
        List<MenuCommand> exports = ProgramWriter.EXPORTS.stream()
                .map(kind -> new MenuCommand("Export " + kind.title(), "", () -> building.export(kind)))
                .toList();
        Runnable choose = () -> window.overlay.pick(
                "Export the program as",
                ProgramWriter.EXPORTS.stream()
                        .map(kind -> new Overlay.Choice(kind.title(), kind.extension(), () -> building.export(kind)))
                        .toList());
        return new MenuCommand.Section(
                "Build",
                List.of(
                        List.of(
                                new MenuCommand("Build", "Shortcut+Shift+B", building::build),
                                new MenuCommand("Export", "Shortcut+E", choose)),
                        exports));
    }

    private MenuCommand.Section run() {
        SessionRunner runner = window.runner;
        return new MenuCommand.Section(
                "Run",
                List.of(
                        List.of(
                                new MenuCommand("Run or Continue", "F5", runner::run),
                                new MenuCommand("Pause", "F6", window.workbench.simulation()::pause),
                                new MenuCommand("Restart", "Shortcut+Shift+F5", runner::restart),
                                new MenuCommand("Stop", "Shift+F5", runner::stop),
                                new MenuCommand("Run Tests", "Shortcut+F5", window.tests::runAll)),
                        List.of(
                                step("Step Over", "F10", () -> runner.step(Motion.Plain.OVER)),
                                step("Step Into", "F11", () -> runner.step(Motion.Plain.INTO)),
                                step("Step Out", "Shift+F11", () -> runner.step(Motion.Plain.OUT)),
                                step("Step a Word", "Shortcut+F11", () -> runner.step(Motion.Plain.INSTRUCTION)),
                                step("Run to Cursor", "Shortcut+F10", runner::runToCursor),
                                new MenuCommand(
                                        "Step a Scan Line", "Shift+F4", () -> runner.step(Motion.Plain.SCAN_LINE)),
                                new MenuCommand("Step a Field", "F4", () -> runner.step(Motion.Plain.FIELD))),
                        List.of(
                                step("Step Back", "F7", () -> runner.move(Motion.Plain.BACK)),
                                step("Step Back Over", "Shortcut+F7", () -> runner.move(Motion.Plain.BACK_OVER)),
                                new MenuCommand("Run Backwards", "Shift+F7", () -> runner.move(Motion.Plain.REVERSE)),
                                new MenuCommand("Go to Cycle", "Shortcut+Shift+G", this::goToCycle)),
                        List.of(
                                new MenuCommand("Slower", "Shortcut+Open Bracket", () -> changeSpeed(-1)),
                                new MenuCommand("Faster", "Shortcut+Close Bracket", () -> changeSpeed(1))),
                        List.of(
                                new MenuCommand("Toggle Breakpoint", "F9", window.actions::toggleBreakpoint),
                                new MenuCommand("Edit Breakpoint", "Shift+F9", window.actions::editBreakpoint),
                                new MenuCommand(
                                        "Remove All Breakpoints",
                                        "Shortcut+Shift+F9",
                                        window.workbench.breakpoints()::clear))));
    }

    private MenuCommand.Section view() {
        Appearance look = window.look;
        List<MenuCommand> views = new ArrayList<>();
        int number = 2;
        for (View view : window.views) {
            String key = view.area() == View.Area.MACHINE && number <= 9 ? "Shortcut+" + number++ : "";
            views.add(new MenuCommand(
                    view.title(),
                    view.id().equals("problems") ? "Shortcut+Shift+M" : key,
                    () -> window.focus(view.id())));
        }
        return new MenuCommand.Section(
                "View",
                List.of(
                        List.of(
                                new MenuCommand("Command Palette", "Shortcut+Shift+P", this::palette),
                                new MenuCommand("Files", "Shortcut+0", () -> window.focus(Panes.TREE)),
                                new MenuCommand("Editor", "Shortcut+1", () -> window.focus(Panes.EDITOR))),
                        views,
                        List.of(
                                new MenuCommand("Maximise Pane", "Shortcut+M", window.panes::toggleMaximised),
                                new MenuCommand("Toggle Encoded Words", "Shortcut+U", window.editors::toggleWords),
                                new MenuCommand("Move a View", "", window.panes::chooseMove),
                                new MenuCommand("Reset Layout", "", window.panes::reset),
                                new MenuCommand("Toggle Files", "Shortcut+B", window.panes::toggleTree),
                                new MenuCommand(
                                        "Toggle Theme",
                                        "Shortcut+Shift+L",
                                        () -> look.dark().set(!look.dark().get())),
                                new MenuCommand("Larger Text", "Shortcut+Equals", () -> look.zoom(1)),
                                new MenuCommand("Smaller Text", "Shortcut+Minus", () -> look.zoom(-1)),
                                new MenuCommand("Usual Text Size", "", () -> look.zoom(0)))));
    }

    private MenuCommand.Section help() {
        return new MenuCommand.Section(
                "Help",
                List.of(
                        List.of(
                                new MenuCommand("Help on This Word", "F1", helping::explainWord),
                                new MenuCommand("Search the Manual", "Shift+F1", () -> window.focus(HelpView.ID)),
                                new MenuCommand("Tutorial", "", () -> helping.showManual("tutorial.md")),
                                new MenuCommand("Operand Reference", "", () -> helping.showManual("operands.md")),
                                new MenuCommand("Keys", "", () -> helping.showManual("ide.md#keys"))),
                        List.of(new MenuCommand("About", "", helping::about))));
    }

    private void rename() {
        if (window.tree.hasFocus()) {
            window.tree.chosen().ifPresent(window.files::rename);
        } else if (window.annotating.applies()) {
            window.annotating.name();
        } else {
            window.actions.rename();
        }
    }

    private void comment() {
        if (window.annotating.applies()) {
            window.annotating.comment();
        } else {
            window.actions.toggleComment();
        }
    }

    private void findInFiles() {
        window.focus(FindInFiles.ID);
        window.search.start(window.editors
                .active()
                .get()
                .map(document -> document.area().getSelectedText())
                .orElse(""));
    }

    /** A command that moves by lines or words, and so brings their view back. */
    private MenuCommand step(String title, String key, Runnable motion) {
        return new MenuCommand(title, key, () -> {
            window.follower.showWords();
            motion.run();
        });
    }

    private void save() {
        window.editors.active().get().ifPresent(document -> window.documents.save(document, () -> {}));
    }

    private void changeSpeed(int steps) {
        window.speed.setValue(window.speed.getValue().plus(steps));
    }

    private void goToCycle() {
        window.overlay.prompt(
                "Go to cycle", List.of("Counted from the start of the present case"), List.of(""), texts -> {
                    String digits = texts.get(0).replaceAll("[,_ ]", "");
                    if (digits.matches("\\d{1,18}")) {
                        window.runner.move(new Motion.ToCycle(Long.parseLong(digits)));
                    } else {
                        window.workbench.say("That is not a cycle number");
                    }
                });
    }

    private void palette() {
        window.overlay.pick(
                "Run a command",
                menus.stream()
                        .flatMap(menu -> menu.commands()
                                .map(command -> new Overlay.Choice(
                                        menu.title() + ": " + command.title(), command.keysText(), command.action())))
                        .toList());
    }
}
