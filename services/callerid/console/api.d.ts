// Ties each RPC to its messages, so that the type checker holds the console against the protos.

import type { MessageJsonType } from "@bufbuild/protobuf";
import type { AccountService } from "./generated/callerid/v1/account_service_pb";
import type { ActivityService } from "./generated/callerid/v1/activity_service_pb";
import type { BlocklistService } from "./generated/callerid/v1/blocklist_service_pb";
import type { BookService } from "./generated/callerid/v1/book_service_pb";
import type { CallLogService } from "./generated/callerid/v1/call_log_service_pb";
import type { CallService } from "./generated/callerid/v1/call_service_pb";
import type { CallerIdService } from "./generated/callerid/v1/caller_id_service_pb";
import type { ContactService } from "./generated/callerid/v1/contact_service_pb";
import type { DirectoryService } from "./generated/callerid/v1/directory_service_pb";
import type { ExportService } from "./generated/callerid/v1/export_service_pb";
import type { GroupService } from "./generated/callerid/v1/group_service_pb";
import type { ImportService } from "./generated/callerid/v1/import_service_pb";
import type { MonitorService } from "./generated/callerid/v1/monitor_service_pb";
import type { NoticeService } from "./generated/callerid/v1/notice_service_pb";
import type { PersonService } from "./generated/callerid/v1/person_service_pb";
import type { RuleService } from "./generated/callerid/v1/rule_service_pb";
import type { ServerService } from "./generated/callerid/v1/server_service_pb";
import type { SyncService } from "./generated/callerid/v1/sync_service_pb";
import type { TokenService } from "./generated/callerid/v1/token_service_pb";

export type { AccountJson as Account } from "./generated/callerid/v1/account_service_pb";
export type { BlocklistJson as Blocklist } from "./generated/callerid/v1/blocklist_service_pb";
export type { BookJson as Book } from "./generated/callerid/v1/book_service_pb";
export type {
  CallFilterJson as CallFilter,
  HourCountJson as HourCount,
} from "./generated/callerid/v1/call_log_service_pb";
export type { CallJson as Call, CallTypeJson as CallType } from "./generated/callerid/v1/call_pb";
export type {
  LookupRequestJson as LookupRequest,
  LookupResponseJson as LookupResponse,
} from "./generated/callerid/v1/caller_id_service_pb";
export type {
  ActionJson as Action,
  CallerJson as Caller,
  SourceJson as Source,
  VerdictJson as Verdict,
} from "./generated/callerid/v1/caller_pb";
export type {
  ContactJson as Contact,
  FilterJson as Filter,
  PhoneJson as Phone,
} from "./generated/callerid/v1/contact_pb";
export type {
  DirectoryJson as Directory,
  ExchangeJson as Exchange,
} from "./generated/callerid/v1/directory_service_pb";
export type {
  ImportChangeJson as ImportChange,
  ImportOptionsJson as ImportOptions,
  ImportSummaryJson as ImportSummary,
} from "./generated/callerid/v1/import_service_pb";
export type { MonitorJson as Monitor } from "./generated/callerid/v1/monitor_service_pb";
export type { NoticeJson as Notice } from "./generated/callerid/v1/notice_service_pb";
export type { PersonJson as Person, SuggestionJson as Suggestion } from "./generated/callerid/v1/person_service_pb";
export type { RuleJson as Rule } from "./generated/callerid/v1/rule_service_pb";
export type { DoorJson as Door, PbxJson as Pbx } from "./generated/callerid/v1/server_service_pb";
export type { SyncJson as Sync } from "./generated/callerid/v1/sync_service_pb";
export type { TokenJson as Token } from "./generated/callerid/v1/token_service_pb";

type Methods = (typeof AccountService)["method"] &
  (typeof ActivityService)["method"] &
  (typeof BlocklistService)["method"] &
  (typeof BookService)["method"] &
  (typeof CallLogService)["method"] &
  (typeof CallService)["method"] &
  (typeof CallerIdService)["method"] &
  (typeof ContactService)["method"] &
  (typeof DirectoryService)["method"] &
  (typeof ExportService)["method"] &
  (typeof GroupService)["method"] &
  (typeof ImportService)["method"] &
  (typeof MonitorService)["method"] &
  (typeof NoticeService)["method"] &
  (typeof PersonService)["method"] &
  (typeof RuleService)["method"] &
  (typeof ServerService)["method"] &
  (typeof SyncService)["method"] &
  (typeof TokenService)["method"];

export type Method = keyof Methods;
export type Request<M extends Method> = MessageJsonType<Methods[M]["input"]>;
export type Reply<M extends Method> = MessageJsonType<Methods[M]["output"]>;
