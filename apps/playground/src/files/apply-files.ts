import { importCases, readTestFile, TestFileError } from '@jjlab/golden';
import type { Project } from '@jjlab/model';
import type { ReadFiles } from '@jjlab/project';

export interface Applied {
  project: Project;
  /** Whether it lacks something of the old project, which must then be kept as a draft of its own. */
  displaces: boolean;
  remarks: string[];
}

/** A grammar begins a new project, and other files join the present one. `spareInput` is no loss if replaced. */
export function applyFiles(present: Project, read: ReadFiles, spareInput?: string): Applied {
  const remarks = [...read.remarks];
  const { grammar, settings, input, java } = read;
  const base: Project = grammar ? { grammar: grammar.text, fileName: grammar.name } : present;
  const project = { ...base };
  if (settings) project.settings = settings;
  if (input) project.input = input.text;
  for (const { name, text } of java) project.files = { ...project.files, [name]: text };
  for (const { name, text } of read.tests) {
    let faulty = 'the saved cases';
    try {
      const file = readTestFile(project.tests ?? '', 'jjtest');
      faulty = 'the file';
      project.tests = importCases(file, text);
    } catch (error) {
      if (!(error instanceof TestFileError)) throw error;
      remarks.push(`${name} was left out. Line ${error.line} of ${faulty}: ${error.message}`);
    }
  }

  const oldSettings = JSON.stringify(base.settings ?? {});
  const displaces =
    grammar !== undefined ||
    (oldSettings !== '{}' && oldSettings !== JSON.stringify(project.settings)) ||
    (!!base.input?.trim() && base.input !== project.input && base.input !== spareInput) ||
    Object.entries(base.files ?? {}).some(([name, text]) => project.files?.[name] !== text);
  return { project, displaces, remarks };
}
