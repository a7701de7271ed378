package i750.ide;

import i750.debugger.session.Motion;
import i750.ide.editor.EditorActions;
import i750.ide.editor.FindInFiles;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.help.HelpView;
import i750.ide.layout.Panes;
import i750.ide.model.View;
import i750.ide.run.Building;
import i750.ide.run.Runner;
import i750.ide.ui.Desktop;
import i750.ide.ui.Look;
import i750.ide.ui.Overlay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** Every command of the window, with its key. The keys are VS Code's, where it has one. */
final class Commands {
    private final MainWindow window;
    private final List<Command.Section> menus;
    private final Map<KeyCombination, Command> keys = new HashMap<>();
    private boolean pressWasCommand;

    Commands(MainWindow window) {
        this.window = window;
        menus = List.of(file(), edit(), go(), build(), run(), view(), help());
        all().filter(command -> !command.local())
                .forEach(command -> command.combination().ifPresent(key -> keys.put(key, command)));
    }

    List<Command.Section> menus() {
        return menus;
    }

    Command named(String title) {
        return all().filter(command -> command.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    MenuBar menuBar() {
        MenuBar bar = new MenuBar();
        for (Command.Section section : menus) {
            Menu menu = new Menu("_" + section.title());
            for (List<Command> group : section.groups()) {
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

    /** Makes the keys work in a window. */
    void listenTo(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        scene.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::passedOver);
    }

    /** Sees every key before any control does. */
    private void press(KeyEvent event) {
        Optional<Command> command = keys.entrySet().stream()
                .filter(key -> !window.overlay.hasDialog() && key.getKey().match(event))
                .map(Map.Entry::getValue)
                .findFirst();
        pressWasCommand = command.isPresent();
        command.ifPresent(found -> {
            event.consume();
            found.action().run();
        });
    }

    /** A key that gave a command, or opens a menu, must not type its letter too. On macOS, Alt is for typing. */
    private void typed(KeyEvent event) {
        boolean forMenu = event.isAltDown() && !event.isControlDown() && !Desktop.isMac();
        boolean modified = event.isAltDown() || event.isControlDown() || event.isMetaDown();
        if (forMenu || (pressWasCommand && modified)) {
            event.consume();
        }
    }

    /** Sees the keys that no control took. The menu would let an editing key change the text from another pane. */
    private void passedOver(KeyEvent event) {
        boolean isLocal = all().filter(Command::local)
                .flatMap(command -> command.combination().stream())
                .anyMatch(key -> key.match(event));
        if (isLocal && !(event.getTarget() instanceof CodeArea)) {
            event.consume();
        }
    }

    /** An item's accelerator must not reach past a dialog. */
    private MenuItem item(Command command) {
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

    private Stream<Command> all() {
        return menus.stream().flatMap(Command.Section::commands);
    }

    private Command.Section file() {
        Opening opening = window.opening;
        Documents documents = window.documents;
        FileActions files = window.files;
        return new Command.Section(
                "File",
                List.of(
                        List.of(
                                new Command("New File", "Shortcut+N", opening::newFile),
                                new Command("New Project", "", opening::newProject),
                                new Command("Open File", "Shortcut+O", opening::chooseFile),
                                new Command("Open Folder", "Shortcut+Alt+O", opening::chooseFolder),
                                new Command("Open Recent", "Shortcut+R", opening::pickRecent),
                                new Command("Start Page", "Shortcut+Shift+H", window::toggleStartPage),
                                new Command("Restore Sample", "", opening::restoreSample)),
                        List.of(
                                new Command("Save", "Shortcut+S", this::save),
                                new Command("Save As", "Shortcut+Shift+S", opening::saveAs),
                                new Command(
                                        "Save All",
                                        "Shortcut+Alt+S",
                                        () -> documents.saveAll(List.copyOf(documents.all()), () -> {}))),
                        List.of(
                                new Command("Rename File", "", files.onChosen(files::rename)),
                                new Command("Delete File", "", files.onChosen(files::delete)),
                                new Command("Reveal in Tree", "Shortcut+Shift+E", files.onChosen(files::revealInTree)),
                                new Command("Show in File Manager", "", files.onChosen(files::showInFileManager))),
                        List.of(
                                new Command("Close Tab", "Shortcut+W", window.editors::closeActive),
                                new Command("Quit", "Shortcut+Q", window::quit))));
    }

    private Command.Section edit() {
        EditorActions actions = window.actions;
        return new Command.Section(
                "Edit",
                List.of(
                        List.of(
                                new Command("Undo", "Shortcut+Z", true, () -> actions.edit(CodeArea::undo)),
                                new Command("Redo", "Shortcut+Shift+Z", true, () -> actions.edit(CodeArea::redo)),
                                new Command("Cut", "Shortcut+X", true, () -> actions.edit(CodeArea::cut)),
                                new Command("Copy", "Shortcut+C", true, actions::copy),
                                new Command("Paste", "Shortcut+V", true, () -> actions.edit(CodeArea::paste))),
                        List.of(
                                new Command("Find", "Shortcut+F", () -> actions.find(false)),
                                new Command("Replace", "Ctrl+H", () -> actions.find(true)),
                                new Command("Find Next", "F3", () -> actions.findNext(true)),
                                new Command("Find Previous", "Shift+F3", () -> actions.findNext(false)),
                                new Command("Find in Files", "Shortcut+Shift+F", this::findInFiles)),
                        List.of(
                                new Command("Complete", "Ctrl+Space", actions::complete),
                                new Command("Explain", "Shortcut+I", actions::hover),
                                new Command("Quick Fix", "Shortcut+Period", actions::quickFix),
                                new Command("Rename Symbol", "F2", this::rename),
                                new Command("Format Document", "Shift+Alt+F", actions::format),
                                new Command("Toggle Comment", "Shortcut+Slash", this::comment))));
    }

    private Command.Section go() {
        EditorActions actions = window.actions;
        return new Command.Section(
                "Go",
                List.of(
                        List.of(
                                new Command("Go to File", "Shortcut+P", window.opening::pickFile),
                                new Command("Go to Symbol", "Shortcut+Shift+O", actions::symbols),
                                new Command("Go to Line", "Ctrl+G", actions::goToLine),
                                new Command("Go to Definition", "F12", actions::definition),
                                new Command("Find References", "Shift+F12", actions::references),
                                new Command("Next Problem", "F8", actions::nextProblem),
                                new Command("Go Back", "Ctrl+Alt+Minus", actions::back)),
                        List.of(
                                new Command("Next Tab", "Ctrl+Page Down", () -> window.editors.nextTab(1)),
                                new Command("Previous Tab", "Ctrl+Page Up", () -> window.editors.nextTab(-1)))));
    }

    private Command.Section build() {
        Building building = window.building;
        List<Command> exports = Building.EXPORTS.stream()
                .map(kind -> new Command("Export " + kind.title(), "", () -> building.export(kind)))
                .toList();
        Runnable choose = () -> window.overlay.pick(
                "Export the program as",
                Building.EXPORTS.stream()
                        .map(kind -> new Overlay.Choice(kind.title(), kind.extension(), () -> building.export(kind)))
                        .toList());
        return new Command.Section(
                "Build",
                List.of(
                        List.of(
                                new Command("Build", "Shortcut+Shift+B", building::build),
                                new Command("Export", "Shortcut+E", choose)),
                        exports));
    }

    private Command.Section run() {
        Runner runner = window.runner;
        return new Command.Section(
                "Run",
                List.of(
                        List.of(
                                new Command("Run or Continue", "F5", runner::run),
                                new Command("Pause", "F6", window.workbench.simulation()::pause),
                                new Command("Restart", "Shortcut+Shift+F5", runner::restart),
                                new Command("Stop", "Shift+F5", runner::stop),
                                new Command("Run Tests", "Shortcut+F5", window.tests::runAll)),
                        List.of(
                                step("Step Over", "F10", () -> runner.step(Motion.Plain.OVER)),
                                step("Step Into", "F11", () -> runner.step(Motion.Plain.INTO)),
                                step("Step Out", "Shift+F11", () -> runner.step(Motion.Plain.OUT)),
                                step("Run to Cursor", "Shortcut+F10", runner::runToCursor),
                                new Command("Step a Scan Line", "Shift+F4", () -> runner.step(Motion.Plain.SCAN_LINE)),
                                new Command("Step a Field", "F4", () -> runner.step(Motion.Plain.FIELD))),
                        List.of(
                                step("Step Back", "F7", () -> runner.move(Motion.Plain.BACK)),
                                step("Step Back Over", "Shortcut+F7", () -> runner.move(Motion.Plain.BACK_OVER)),
                                new Command("Run Backwards", "Shift+F7", () -> runner.move(Motion.Plain.REVERSE)),
                                new Command("Go to Cycle", "Shortcut+Shift+G", this::goToCycle)),
                        List.of(
                                new Command("Slower", "Shortcut+Open Bracket", () -> changeSpeed(-1)),
                                new Command("Faster", "Shortcut+Close Bracket", () -> changeSpeed(1))),
                        List.of(
                                new Command("Toggle Breakpoint", "F9", window.actions::toggleBreakpoint),
                                new Command("Edit Breakpoint", "Shift+F9", window.actions::editBreakpoint),
                                new Command(
                                        "Remove All Breakpoints",
                                        "Shortcut+Shift+F9",
                                        window.workbench.breakpoints()::clear))));
    }

    private Command.Section view() {
        Look look = window.look;
        List<Command> views = new ArrayList<>();
        int number = 2;
        for (View view : window.views) {
            String key = view.area() == View.Area.MACHINE && number <= 9 ? "Shortcut+" + number++ : "";
            views.add(new Command(
                    view.title(),
                    view.id().equals("problems") ? "Shortcut+Shift+M" : key,
                    () -> window.focus(view.id())));
        }
        return new Command.Section(
                "View",
                List.of(
                        List.of(
                                new Command("Command Palette", "Shortcut+Shift+P", this::palette),
                                new Command("Files", "Shortcut+0", () -> window.focus(Panes.TREE)),
                                new Command("Editor", "Shortcut+1", () -> window.focus(Panes.EDITOR))),
                        views,
                        List.of(
                                new Command("Maximise Pane", "Shortcut+M", window.panes::toggleMaximised),
                                new Command("Toggle Encoded Words", "Shortcut+U", window.editors::toggleWords),
                                new Command("Move a View", "", window.panes::chooseMove),
                                new Command("Reset Layout", "", window.panes::reset),
                                new Command("Toggle Files", "Shortcut+B", window.panes::toggleTree),
                                new Command(
                                        "Toggle Theme",
                                        "Shortcut+Shift+L",
                                        () -> look.dark().set(!look.dark().get())),
                                new Command("Larger Text", "Shortcut+Equals", () -> look.zoom(1)),
                                new Command("Smaller Text", "Shortcut+Minus", () -> look.zoom(-1)),
                                new Command("Usual Text Size", "", () -> look.zoom(0)))));
    }

    private Command.Section help() {
        return new Command.Section(
                "Help",
                List.of(
                        List.of(
                                new Command("Help on This Word", "F1", this::helpOnWord),
                                new Command("Search the Manual", "Shift+F1", () -> window.focus(HelpView.ID)),
                                new Command("Tutorial", "", () -> showManual("tutorial.md")),
                                new Command("Operand Reference", "", () -> showManual("operands.md")),
                                new Command("Keys", "", () -> showManual("ide.md#keys"))),
                        List.of(new Command("About", "", this::about))));
    }

    private void showManual(String link) {
        window.showWorkspace();
        window.help.open(link);
    }

    private void helpOnWord() {
        window.editors
                .active()
                .get()
                .filter(document -> !document.wordAtCaret().isEmpty() && !document.isC())
                .ifPresentOrElse(
                        document -> window.help.explain(
                                document.wordAtCaret(),
                                document.area().getText(document.line() - 1),
                                !document.isMicrocode()),
                        () -> showManual(
                                window.editors
                                                .active()
                                                .get()
                                                .filter(Document::isC)
                                                .isPresent()
                                        ? "c.md"
                                        : "ide.md"));
    }

    private void about() {
        window.overlay.tell(
                "i750 " + Objects.requireNonNullElse(Ide.class.getPackage().getImplementationVersion(), "(unpackaged)"),
                "The toolchain for Intel's 82750PA and 82750PB pixel processors. It follows the data sheets; nothing has been checked on a real chip.\n\n"
                        + "Java " + Runtime.version() + ", JavaFX " + System.getProperty("javafx.version")
                        + "\nSettings: " + window.workbench.settings().folder());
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

    /** A command that moves by words, and so brings the datapath back. */
    private Command step(String title, String key, Runnable motion) {
        return new Command(title, key, () -> {
            window.follower.showDatapath();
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
