// Each example's input is also one of its golden tests, so the playground opens on what is known to work.
import calculator from './calculator/Calculator.jj?raw';
import calculatorInput from './calculator/tests/example.calc?raw';
import javaCalculator from './java-calculator/Calc.jj?raw';
import javaCalculatorInput from './java-calculator/tests/example.calc?raw';
import java from './java/Java.jj?raw';
import javaInput from './java/tests/Shapes.java?raw';
import json from './json/Json.jj?raw';
import jsonInput from './json/tests/example.json?raw';
import parentheses from './parentheses/Parentheses.jj?raw';
import parenthesesInput from './parentheses/tests/example.txt?raw';

export interface GalleryEntry {
  /** The name of the grammar's folder. */
  id: string;
  title: string;
  fileName: string;
  grammar: string;
  input: string;
}

export const GALLERY: GalleryEntry[] = [
  { id: 'json', title: 'JSON', fileName: 'Json.jj', grammar: json, input: jsonInput },
  {
    id: 'calculator',
    title: 'Calculator',
    fileName: 'Calculator.jj',
    grammar: calculator,
    input: calculatorInput,
  },
  {
    id: 'java-calculator',
    title: 'Calculator in Java',
    fileName: 'Calc.jj',
    grammar: javaCalculator,
    input: javaCalculatorInput,
  },
  {
    id: 'parentheses',
    title: 'Matched parentheses',
    fileName: 'Parentheses.jj',
    grammar: parentheses,
    input: parenthesesInput,
  },
  { id: 'java', title: 'Java 17', fileName: 'Java.jj', grammar: java, input: javaInput },
];
