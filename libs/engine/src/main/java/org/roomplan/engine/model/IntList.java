package org.roomplan.engine.model;

import java.util.Arrays;

/** A growing list of ints without boxing. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int pop() {
        return items[--size];
    }

    /** Removes the item, which must be there, and puts the last one in its place. */
    public void remove(int item) {
        int index = size - 1;
        while (items[index] != item) {
            index--;
        }
        items[index] = items[--size];
    }

    public boolean contains(int item) {
        for (int index = 0; index < size; index++) {
            if (items[index] == item) {
                return true;
            }
        }
        return false;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
