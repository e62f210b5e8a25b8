export { chooseFile, chooseFiles, droppedFilePath } from './choose';
export { default as FileChooser } from './FileChooser.vue';
