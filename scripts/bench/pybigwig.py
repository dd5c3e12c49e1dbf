"""The peer of the case `hub`: one bigWig for each mark of a matrix, by pyBigWig's fastest route."""
import sys
from multiprocessing import Pool
from pathlib import Path

import numpy
import pyBigWig


def prepare(counts, arrays):
    """Not timed: pyBigWig is spared the reading of text."""
    with open(counts) as text:
        marks = text.readline().split()
        matrix = numpy.loadtxt(text, dtype=numpy.float32, ndmin=2)
    for mark, column in zip(marks, matrix.T):
        numpy.save(Path(arrays, mark), column)


def write_mark(array, regions):
    values = numpy.load(array)
    step = sum(end - start for _, start, end in regions) // len(values)
    file = pyBigWig.open(array.stem + ".bw", "w")
    file.addHeader(list({chrom: end for chrom, _, end in regions}.items()))
    first = 0
    for chrom, start, end in regions:
        last = first + (end - start) // step
        own = values[first:last]
        file.addEntries(chrom, start, values=own if pyBigWig.numpy else own.tolist(), span=step, step=step)
        first = last
    file.close()


def write(arrays, bed, processes):
    rows = [line.split() for line in Path(bed).read_text().splitlines()]
    regions = [(row[0], int(row[1]), int(row[2])) for row in rows]
    with Pool(int(processes)) as pool:
        pool.starmap(write_mark, [(array, regions) for array in Path(arrays).glob("*.npy")], chunksize=1)


if __name__ == "__main__":
    {"prepare": prepare, "write": write}[sys.argv[1]](*sys.argv[2:])
