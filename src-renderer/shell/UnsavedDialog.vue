<script setup lang="ts">
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import { answerUnsaved, documentTitle } from './documents';
</script>

<template>
  <AppDialog
    v-if="answerUnsaved"
    :open="true"
    :title="`Save the changes to ${documentTitle()}?`"
    description="They will be lost if you do not save them."
    @update:open="answerUnsaved('cancel')"
  >
    <template #footer>
      <AppButton variant="primary" @click="answerUnsaved('save')">Save</AppButton>
      <AppButton @click="answerUnsaved('discard')">Don't save</AppButton>
      <AppButton @click="answerUnsaved('cancel')">Cancel</AppButton>
    </template>
  </AppDialog>
</template>
