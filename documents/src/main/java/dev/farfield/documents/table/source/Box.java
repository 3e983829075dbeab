package dev.farfield.documents.table.source;

/** A rectangle on a page, in points from its top left corner. */
public record Box(double left, double top, double right, double bottom) {
    public static final Box NONE = new Box(0, 0, 0, 0);

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    /** The least box that holds both. */
    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** The horizontal distance between the two; negative where one stands over the other. */
    public double gapTo(Box other) {
        return Math.max(left, other.left) - Math.min(right, other.right);
    }

    public boolean touches(Box other, double slack) {
        return gapTo(other) <= slack && Math.max(top, other.top) - Math.min(bottom, other.bottom) <= slack;
    }
}
