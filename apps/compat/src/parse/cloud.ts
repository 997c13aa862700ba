import { guardFields } from '@api-bee/parse'

declare const Parse: {
  Cloud: { beforeSave(className: string, handler: ReturnType<typeof guardFields>): void }
}

Parse.Cloud.beforeSave(
  'Account',
  guardFields({
    masterOnly: ['credit', 'limits', 'admins', 'quota'],
    immutable: ['owner', 'ACL'],
    alwaysImmutable: ['slug'],
    setOnce: ['referrer', 'pin', 'keys'],
  }),
)

Parse.Cloud.beforeSave('Refused', () => Promise.reject(new Error('Not today.')))
