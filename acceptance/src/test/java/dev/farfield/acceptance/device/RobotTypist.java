package dev.farfield.acceptance.device;

import com.microsoft.playwright.Keyboard;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Types into the grid without ever looking at it, and keeps its own sheet of what a spreadsheet would then hold. */
final class RobotTypist {
    private static final int MILLIS_A_KEY = 15;
    private static final int NAME = 1;
    private static final int POWER = 3;
    private static final List<Integer> FIGURES = List.of(POWER, 4, 7);

    private final DeviceScreen screen;
    private final SplittableRandom random;

    /** Radio, name, band, power, tolerance, kind, antennas and duty. */
    private final List<List<String>> sheet = new ArrayList<>();

    private int row;
    private int column;

    RobotTypist(DeviceScreen screen, long seed) {
        this.screen = screen;
        random = new SplittableRandom(seed);
    }

    List<List<String>> sheet() {
        return sheet;
    }

    /** Needs the antennas PCB, for 2.4 GHz, and Whip, for 5 GHz. */
    void addRadio(String radio, int modes) {
        screen.labelled("Name of a new radio").click();
        type(radio);
        press("Enter");
        String kind = "conducted";
        for (int i = 0; i < modes; i++) {
            boolean high = random.nextBoolean();
            List<String> cells = new ArrayList<>(List.of(
                    radio,
                    "m" + sheet.size(),
                    high ? "5200" : "2440",
                    figure(),
                    "0",
                    kind,
                    high ? "Whip" : "PCB",
                    "100"));
            for (int cell = NAME; cell <= POWER; cell++) {
                type(cells.get(cell));
                press(cell < POWER ? "Tab" : "Shift");
            }
            // Other rows end at the power, and leave their kind and antenna to the page.
            if (!kind.equals("conducted") || random.nextBoolean()) {
                kind = List.of("conducted", "eirp", "erp").get(random.nextInt(3));
                cells.set(4, figure());
                cells.set(5, kind);
                cells.set(7, figure());
                for (int cell = 4; cell < cells.size(); cell++) {
                    press("Tab");
                    type(cell == 5 ? kind.substring(0, 2) : cells.get(cell));
                }
            }
            press("Enter");
            sheet.add(cells);
        }
    }

    /** Goes from the last radio's empty row into the figures above it. */
    void goToFigures() {
        press("ArrowUp");
        row = sheet.size() - 1;
        column = NAME;
        moveTo(row, POWER);
    }

    void changeACell() {
        moveTo(random.nextInt(sheet.size()), FIGURES.get(random.nextInt(FIGURES.size())));
        String figure = figure();
        while (figure.equals(sheet.get(row).get(column))) {
            figure = figure();
        }
        type(figure);
        sheet.get(row).set(column, figure);
        press("Enter");
        row = Math.min(row + 1, sheet.size() - 1);
    }

    void changeACellAndUndoIt() {
        List<List<String>> before = sheet.stream().map(List::copyOf).toList();
        changeACell();
        press("Control+z");
        sheet.clear();
        before.forEach(cells -> sheet.add(new ArrayList<>(cells)));
    }

    /** Duplicates the row, and at once types over the copy's cell. */
    void duplicate() {
        press("Control+d");
        List<String> copy = new ArrayList<>(sheet.get(row));
        copy.set(NAME, copy.get(NAME) + " (2)");
        copy.set(column, figure());
        sheet.add(++row, copy);
        type(copy.get(column));
        press("Enter");
        row = Math.min(row + 1, sheet.size() - 1);
    }

    /** Renames the row, and goes back to its figures while the rename is on its way. */
    void rename() {
        moveTo(row, NAME);
        sheet.get(row).set(NAME, "x" + row);
        type("x" + row + "\t");
        column++;
        moveTo(row, POWER);
        sheet.get(row).set(POWER, figure());
        type(sheet.get(row).get(POWER));
        press("Enter");
        row = Math.min(row + 1, sheet.size() - 1);
    }

    private void moveTo(int toRow, int toColumn) {
        for (; row != toRow; row += Integer.signum(toRow - row)) {
            press(toRow < row ? "ArrowUp" : "ArrowDown");
        }
        for (; column != toColumn; column += Integer.signum(toColumn - column)) {
            press(toColumn < column ? "ArrowLeft" : "ArrowRight");
        }
    }

    private String figure() {
        return random.nextInt(1, 30) + (random.nextBoolean() ? ".5" : "");
    }

    private void type(String text) {
        for (int i = 0; i < text.length(); i++) {
            char key = text.charAt(i);
            press(key == '\t' ? "Tab" : String.valueOf(key));
            if (Character.isDigit(key) && random.nextInt(12) == 0) {
                press("7");
                press("Backspace");
            }
        }
    }

    private void press(String key) {
        screen.page().keyboard().press(key, new Keyboard.PressOptions().setDelay(MILLIS_A_KEY));
    }
}
