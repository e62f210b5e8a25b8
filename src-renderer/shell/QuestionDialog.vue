<script setup lang="ts">
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import { asking } from './question';
</script>

<template>
  <AppDialog
    v-if="asking"
    :key="asking.title"
    :open="true"
    :title="asking.title"
    :description="asking.description"
    @update:open="asking?.answer('cancel')"
  >
    <template #footer>
      <AppButton
        v-for="(label, answer, place) in asking.answers"
        :key="answer"
        :variant="place === 0 ? 'primary' : undefined"
        @click="asking?.answer(answer)"
      >
        {{ label }}
      </AppButton>
    </template>
  </AppDialog>
</template>
