package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each distinct function and time in a book one node, and then sorts them into groups. */
final class NodeTable {
  private double[] functions = new double[64];
  private double[] times = new double[64];
  private int size;

  /** An open hash table of node numbers plus 1, at most half full. */
  private int[] slots = new int[128];

  /** Returns the provisional number of a node, which {@link #sort} replaces. */
  int node(double function, double time) {
    int slot = find(function, time);
    if (slots[slot] == 0) {
      functions[size] = function + 0.0;
      times[size] = time + 0.0;
      slots[slot] = ++size;
      if (size == times.length) {
        grow();
      }
      return size - 1;
    }
    return slots[slot] - 1;
  }

  private int find(double function, double time) {
    long bits =
        Double.doubleToRawLongBits(time + 0.0)
            ^ Long.rotateLeft(Double.doubleToRawLongBits(function + 0.0), 21);
    int slot = (int) (((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
    while (slots[slot] != 0
        && !(times[slots[slot] - 1] == time && functions[slots[slot] - 1] == function)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    functions = Arrays.copyOf(functions, 2 * size);
    times = Arrays.copyOf(times, 2 * size);
    slots = new int[4 * size];
    for (int node = 0; node < size; node++) {
      slots[find(functions[node], times[node])] = node + 1;
    }
  }

  /** Returns the nodes in one group for each loss, and renumbers those in the array to match. */
  List<Nodes.Group> sort(int[] numbers) {
    Map<Double, Integer> groupOfLoss = new HashMap<>();
    List<Double> losses = new ArrayList<>();
    // Group g has the bucket 2g for its V nodes, and 2g + 1 for its D nodes.
    int[] place = new int[size];
    for (int node = 0; node < size; node++) {
      if (node > 0 && functions[node] == functions[node - 1]) {
        place[node] = place[node - 1];
        continue;
      }
      Double loss = Math.min(1, functions[node]);
      int group = groupOfLoss.computeIfAbsent(loss, unseen -> losses.size());
      if (group == losses.size()) {
        losses.add(loss);
      }
      place[node] = 2 * group + (functions[node] == Nodes.DENSITY ? 1 : 0);
    }
    int[] starts = new int[2 * losses.size() + 1];
    for (int bucket : place) {
      starts[bucket + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    int[] next = starts.clone();
    double[] sorted = new double[size];
    for (int node = 0; node < size; node++) {
      place[node] = next[place[node]]++;
      sorted[place[node]] = times[node];
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = place[numbers[i]];
    }
    List<Nodes.Group> groups = new ArrayList<>();
    for (int g = 0; g < losses.size(); g++) {
      int first = starts[2 * g];
      groups.add(
          new Nodes.Group(
              losses.get(g),
              Arrays.copyOfRange(sorted, first, starts[2 * g + 2]),
              starts[2 * g + 1] - first,
              starts[2 * g + 1] - first,
              first));
    }
    return groups;
  }
}
