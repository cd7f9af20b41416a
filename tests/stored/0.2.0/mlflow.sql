BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','@FOLDER@/mlruns/0','active',1797758569894,1797758569894,'default');
INSERT INTO "experiments" VALUES(1,'routebench','file://@FOLDER@/mlflow-artifacts','active',1797758570068,1797758570068,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('satisfaction',9.91214719917715259001e-01,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('remaining_time',3.61491583981000508263e-01,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('travel_time',9.50548761240871442623e+01,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('overtime',0.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('workers_used',3.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('objective',1.35270630389871571175e+00,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('unserved',0.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('tier',0.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('rpi',0.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.323706224,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('iterations',3.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('evaluations',301956.0,1797758570094,0,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('best_objective',1.35270630389871593379e+00,1797758570067,297,0,'116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "latest_metrics" VALUES('satisfaction',9.91214719917715259001e-01,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('remaining_time',3.61491583981000508263e-01,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('travel_time',9.50548761240871442623e+01,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('overtime',0.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('workers_used',3.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('objective',1.35270630389871571175e+00,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('unserved',0.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('tier',0.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('rpi',0.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.234219644,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('iterations',3.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('evaluations',301956.0,1797758582923,0,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('best_objective',1.35270630389871593379e+00,1797758582796,107,0,'feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "latest_metrics" VALUES('satisfaction',8.03652819424580888707e-01,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('remaining_time',2.34285288323362567153e-01,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('travel_time',1.26554556928788528578e+02,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('overtime',0.0,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('workers_used',3.0,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('objective',1.03793810774794348361e+00,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('unserved',0.0,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('tier',0.0,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('rpi',2.32695149895849517918e+01,1797758583410,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.002041023,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('iterations',1.0,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1797758583139,0,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('best_objective',1.03793810774794348361e+00,1797758583139,2,0,'36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "latest_metrics" VALUES('satisfaction',9.91214719917715259001e-01,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('remaining_time',3.61491583981000508263e-01,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('travel_time',9.50548761240871442623e+01,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('overtime',0.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('workers_used',3.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('objective',1.35270630389871571175e+00,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('unserved',0.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('tier',0.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('rpi',0.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.04385137,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('iterations',3.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('evaluations',301414.0,1797758583447,0,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('best_objective',1.35270630389871593379e+00,1797758583409,6,0,'5ad8df355fb2446b907592b936658859');
INSERT INTO "latest_metrics" VALUES('satisfaction',8.03652819424580888707e-01,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('remaining_time',2.34285288323362567153e-01,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('travel_time',1.26554556928788528578e+02,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('overtime',0.0,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('workers_used',3.0,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('objective',1.03793810774794348361e+00,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('unserved',0.0,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('tier',0.0,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('rpi',2.32695149895849517918e+01,1797758583790,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.015159408,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('iterations',1.0,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1797758583538,0,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('best_objective',1.03793810774794348361e+00,1797758583538,15,0,'920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "latest_metrics" VALUES('rpi',0.0,1797758585838,0,0,'ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.139035507,1797758585838,0,0,'ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "latest_metrics" VALUES('ok_runs',2.0,1797758585838,0,0,'ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "latest_metrics" VALUES('infeasible_runs',0.0,1797758585838,0,0,'ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "latest_metrics" VALUES('failed_runs',0.0,1797758585838,0,0,'ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "latest_metrics" VALUES('mean_rank',1.0,1797758585838,0,0,'ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "latest_metrics" VALUES('rpi',2.32695149895849517918e+01,1797758585854,0,0,'04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "latest_metrics" VALUES('runtime_seconds',0.0086002155,1797758585854,0,0,'04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "latest_metrics" VALUES('ok_runs',2.0,1797758585854,0,0,'04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "latest_metrics" VALUES('infeasible_runs',0.0,1797758585854,0,0,'04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "latest_metrics" VALUES('failed_runs',0.0,1797758585854,0,0,'04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "latest_metrics" VALUES('mean_rank',2.0,1797758585854,0,0,'04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "latest_metrics" VALUES('solver_seconds',0.080484049,1797758595456,0,0,'9458f90685414306afbf0f593c8721d9');
INSERT INTO "latest_metrics" VALUES('incomplete_runs',0.0,1797758595456,0,0,'9458f90685414306afbf0f593c8721d9');
INSERT INTO "latest_metrics" VALUES('gap_to_defaults',0.0,1797758595456,0,0,'9458f90685414306afbf0f593c8721d9');
INSERT INTO "latest_metrics" VALUES('runs',1.0,1797758595456,0,0,'9458f90685414306afbf0f593c8721d9');
INSERT INTO "latest_metrics" VALUES('solver_seconds',0.146430136,1797758595792,0,0,'d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "latest_metrics" VALUES('incomplete_runs',0.0,1797758595792,0,0,'d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "latest_metrics" VALUES('gap_to_defaults',0.0,1797758595792,0,0,'d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "latest_metrics" VALUES('runs',1.0,1797758595792,0,0,'d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "latest_metrics" VALUES('solver_seconds',0.124844397,1797758596096,0,0,'0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "latest_metrics" VALUES('incomplete_runs',0.0,1797758596096,0,0,'0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "latest_metrics" VALUES('gap_to_defaults',0.0,1797758596096,0,0,'0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "latest_metrics" VALUES('runs',1.0,1797758596096,0,0,'0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "latest_metrics" VALUES('trials',3.0,1797758596168,0,0,'416d999b51be436291444a9dc842186a');
INSERT INTO "latest_metrics" VALUES('solver_seconds',0.351758582,1797758596168,0,0,'416d999b51be436291444a9dc842186a');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('satisfaction',9.91214719917715259001e-01,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('remaining_time',3.61491583981000508263e-01,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('travel_time',9.50548761240871442623e+01,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('overtime',0.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('workers_used',3.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('objective',1.35270630389871571175e+00,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('unserved',0.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('tier',0.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('rpi',0.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.323706224,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('iterations',3.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('evaluations',301956.0,1797758570094,'116efc38bf414740b6a3dc7d11f1c70d',0,0);
INSERT INTO "metrics" VALUES('best_objective',1.03793810774794326157e+00,1797758570056,'116efc38bf414740b6a3dc7d11f1c70d',286,0);
INSERT INTO "metrics" VALUES('best_objective',1.35270630389871593379e+00,1797758570067,'116efc38bf414740b6a3dc7d11f1c70d',297,0);
INSERT INTO "metrics" VALUES('satisfaction',9.91214719917715259001e-01,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('remaining_time',3.61491583981000508263e-01,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('travel_time',9.50548761240871442623e+01,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('overtime',0.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('workers_used',3.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('objective',1.35270630389871571175e+00,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('unserved',0.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('tier',0.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('rpi',0.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.234219644,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('iterations',3.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('evaluations',301956.0,1797758582923,'feed6c19edc042f5bc76386b864c9e23',0,0);
INSERT INTO "metrics" VALUES('best_objective',1.03793810774794326157e+00,1797758582772,'feed6c19edc042f5bc76386b864c9e23',83,0);
INSERT INTO "metrics" VALUES('best_objective',1.35270630389871593379e+00,1797758582796,'feed6c19edc042f5bc76386b864c9e23',107,0);
INSERT INTO "metrics" VALUES('satisfaction',8.03652819424580888707e-01,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('remaining_time',2.34285288323362567153e-01,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('travel_time',1.26554556928788528578e+02,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('overtime',0.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('workers_used',3.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('objective',1.03793810774794348361e+00,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('unserved',0.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('tier',0.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('rpi',0.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.002041023,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('iterations',1.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('best_objective',1.03793810774794348361e+00,1797758583139,'36acecb7c97d459ca87abad4b95e5aa8',2,0);
INSERT INTO "metrics" VALUES('rpi',2.32695149895849517918e+01,1797758583410,'36acecb7c97d459ca87abad4b95e5aa8',0,0);
INSERT INTO "metrics" VALUES('satisfaction',9.91214719917715259001e-01,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('remaining_time',3.61491583981000508263e-01,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('travel_time',9.50548761240871442623e+01,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('overtime',0.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('workers_used',3.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('objective',1.35270630389871571175e+00,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('unserved',0.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('tier',0.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('rpi',0.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.04385137,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('iterations',3.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('evaluations',301414.0,1797758583447,'5ad8df355fb2446b907592b936658859',0,0);
INSERT INTO "metrics" VALUES('best_objective',1.12054631860132714038e+00,1797758583404,'5ad8df355fb2446b907592b936658859',1,0);
INSERT INTO "metrics" VALUES('best_objective',1.35270630389871593379e+00,1797758583409,'5ad8df355fb2446b907592b936658859',6,0);
INSERT INTO "metrics" VALUES('satisfaction',8.03652819424580888707e-01,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('remaining_time',2.34285288323362567153e-01,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('travel_time',1.26554556928788528578e+02,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('overtime',0.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('workers_used',3.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('objective',1.03793810774794348361e+00,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('unserved',0.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('tier',0.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('rpi',0.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.015159408,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('iterations',1.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1797758583538,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('best_objective',1.03793810774794348361e+00,1797758583538,'920c065ed7e54a2baf1209426e3c0878',15,0);
INSERT INTO "metrics" VALUES('rpi',2.32695149895849517918e+01,1797758583790,'920c065ed7e54a2baf1209426e3c0878',0,0);
INSERT INTO "metrics" VALUES('rpi',0.0,1797758585838,'ddb6f650cbc24653b32e91c3ecdc3e5a',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.139035507,1797758585838,'ddb6f650cbc24653b32e91c3ecdc3e5a',0,0);
INSERT INTO "metrics" VALUES('ok_runs',2.0,1797758585838,'ddb6f650cbc24653b32e91c3ecdc3e5a',0,0);
INSERT INTO "metrics" VALUES('infeasible_runs',0.0,1797758585838,'ddb6f650cbc24653b32e91c3ecdc3e5a',0,0);
INSERT INTO "metrics" VALUES('failed_runs',0.0,1797758585838,'ddb6f650cbc24653b32e91c3ecdc3e5a',0,0);
INSERT INTO "metrics" VALUES('mean_rank',1.0,1797758585838,'ddb6f650cbc24653b32e91c3ecdc3e5a',0,0);
INSERT INTO "metrics" VALUES('rpi',2.32695149895849517918e+01,1797758585854,'04c06f6a09fc4b2a976b9b3728f4ecaf',0,0);
INSERT INTO "metrics" VALUES('runtime_seconds',0.0086002155,1797758585854,'04c06f6a09fc4b2a976b9b3728f4ecaf',0,0);
INSERT INTO "metrics" VALUES('ok_runs',2.0,1797758585854,'04c06f6a09fc4b2a976b9b3728f4ecaf',0,0);
INSERT INTO "metrics" VALUES('infeasible_runs',0.0,1797758585854,'04c06f6a09fc4b2a976b9b3728f4ecaf',0,0);
INSERT INTO "metrics" VALUES('failed_runs',0.0,1797758585854,'04c06f6a09fc4b2a976b9b3728f4ecaf',0,0);
INSERT INTO "metrics" VALUES('mean_rank',2.0,1797758585854,'04c06f6a09fc4b2a976b9b3728f4ecaf',0,0);
INSERT INTO "metrics" VALUES('solver_seconds',0.080484049,1797758595456,'9458f90685414306afbf0f593c8721d9',0,0);
INSERT INTO "metrics" VALUES('incomplete_runs',0.0,1797758595456,'9458f90685414306afbf0f593c8721d9',0,0);
INSERT INTO "metrics" VALUES('gap_to_defaults',0.0,1797758595456,'9458f90685414306afbf0f593c8721d9',0,0);
INSERT INTO "metrics" VALUES('runs',1.0,1797758595456,'9458f90685414306afbf0f593c8721d9',0,0);
INSERT INTO "metrics" VALUES('solver_seconds',0.146430136,1797758595792,'d1eb3c97fec345c6ad1b3ccdcb22b490',0,0);
INSERT INTO "metrics" VALUES('incomplete_runs',0.0,1797758595792,'d1eb3c97fec345c6ad1b3ccdcb22b490',0,0);
INSERT INTO "metrics" VALUES('gap_to_defaults',0.0,1797758595792,'d1eb3c97fec345c6ad1b3ccdcb22b490',0,0);
INSERT INTO "metrics" VALUES('runs',1.0,1797758595792,'d1eb3c97fec345c6ad1b3ccdcb22b490',0,0);
INSERT INTO "metrics" VALUES('solver_seconds',0.124844397,1797758596096,'0ffc12fc78834b6b859ec5a0028ba447',0,0);
INSERT INTO "metrics" VALUES('incomplete_runs',0.0,1797758596096,'0ffc12fc78834b6b859ec5a0028ba447',0,0);
INSERT INTO "metrics" VALUES('gap_to_defaults',0.0,1797758596096,'0ffc12fc78834b6b859ec5a0028ba447',0,0);
INSERT INTO "metrics" VALUES('runs',1.0,1797758596096,'0ffc12fc78834b6b859ec5a0028ba447',0,0);
INSERT INTO "metrics" VALUES('trials',3.0,1797758596168,'416d999b51be436291444a9dc842186a',0,0);
INSERT INTO "metrics" VALUES('solver_seconds',0.351758582,1797758596168,'416d999b51be436291444a9dc842186a',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('problem.name','fssp','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.beta','0.88','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.tau','0.5','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.tasks','100','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.window_width','135.0','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('instance','day.xlsx','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.name','hfoa','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.population','3','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.init','hybrid','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.nih_share','0.4','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.omega1','0.708','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.rule','nearest','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.w_sp','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.t_sp','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.t_re','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.smell','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.vision','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.two_opt','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.or_opt','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.two_opt_star','False','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.smell_tries','3','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.vision_tries','6','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.neighbours','16','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.field_of_view','4','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.scatter','2','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.gather_every','1','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.tolerance','0.526','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('algo.restarts','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('budget.iterations','3','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('seed','1','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('output_dir','solve','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "params" VALUES('problem.name','fssp','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.beta','0.88','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.tau','0.5','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.tasks','100','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.window_width','135.0','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.name','hfoa','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.population','3','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.init','hybrid','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.nih_share','0.4','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.omega1','0.708','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.rule','nearest','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.w_sp','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.t_sp','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.t_re','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.smell','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.vision','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.two_opt','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.or_opt','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.two_opt_star','False','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.smell_tries','3','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.vision_tries','6','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.neighbours','16','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.field_of_view','4','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.scatter','2','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.gather_every','1','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.tolerance','0.526','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('algo.restarts','True','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('budget.iterations','3','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('budget.per_task','False','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "params" VALUES('problem.name','fssp','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.beta','0.88','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.tau','0.5','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.tasks','100','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.window_width','135.0','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('algo.name','nih','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('algo.omega1','0.6','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('budget.iterations','3','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('budget.per_task','False','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "params" VALUES('problem.name','fssp','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.beta','0.88','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.tau','0.5','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.tasks','100','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.window_width','135.0','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('instance','day.xlsx','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.name','hfoa','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.population','3','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.init','hybrid','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.nih_share','0.4','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.omega1','0.708','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.rule','nearest','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.w_sp','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.t_sp','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.t_re','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.smell','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.vision','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.two_opt','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.or_opt','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.two_opt_star','False','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.smell_tries','3','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.vision_tries','6','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.neighbours','16','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.field_of_view','4','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.scatter','2','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.gather_every','1','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.tolerance','0.526','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('algo.restarts','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('budget.iterations','3','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('seed','1','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('bench.label','hfoa','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "params" VALUES('problem.name','fssp','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.beta','0.88','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.tau','0.5','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.tasks','100','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.window_width','135.0','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('instance','day.xlsx','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('algo.name','nih','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('algo.omega1','0.6','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('budget.iterations','3','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('seed','1','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('bench.label','nih','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "params" VALUES('problem.name','fssp','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.beta','0.88','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.tau','0.5','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.tasks','100','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.window_width','135.0','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('instance','day.xlsx','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.name','hfoa','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.population','3','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.init','hybrid','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.nih_share','0.4','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.omega1','0.708','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.rule','nearest','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.w_sp','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.t_sp','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.t_re','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.smell','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.vision','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.two_opt','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.or_opt','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.two_opt_star','False','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.smell_tries','3','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.vision_tries','6','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.neighbours','16','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.field_of_view','4','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.scatter','2','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.gather_every','1','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.tolerance','0.526','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('algo.restarts','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('budget.iterations','3','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('seed','2','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('bench.label','hfoa','5ad8df355fb2446b907592b936658859');
INSERT INTO "params" VALUES('problem.name','fssp','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.beta','0.88','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.tau','0.5','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.tasks','100','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.window_width','135.0','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('instance','day.xlsx','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('algo.name','nih','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('algo.omega1','0.6','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('budget.iterations','3','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('seed','2','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('bench.label','nih','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "params" VALUES('problem.name','fssp','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.satisfaction','prospect','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.beta','0.88','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.tau','0.5','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.satisfaction_weight','1.0','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.remaining_weight','1.0','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.tasks','100','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.window_width','135.0','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('problem.missing_skills','0.0','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.name','hfoa','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.population','3','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.init','hybrid','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.nih_share','0.4','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.omega1','0.708','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.rule','nearest','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.w_sp','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.t_sp','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.t_re','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.smell','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.vision','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.two_opt','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.or_opt','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.two_opt_star','False','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.smell_tries','3','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.vision_tries','6','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.neighbours','16','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.field_of_view','4','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.scatter','2','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.gather_every','1','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.tolerance','0.526','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.restarts','True','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.population','2 to 30 on a log scale','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.init','one of hybrid, nih, random','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.neighbours','5 to 40','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.field_of_view','1 to 5','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.gather_every','1 to 100 on a log scale','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.nih_share','0.1 to 0.9','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.omega1','0 to 1','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.smell_tries','1 to 5','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.vision_tries','1 to 10','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.scatter','2 to 25','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('space.tolerance','0.02 to 2 on a log scale','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('budget.iterations','3','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('budget.per_task','False','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('seeds','1','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('holdout_seeds','1','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('sampler','tpe','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('seed','1','416d999b51be436291444a9dc842186a');
INSERT INTO "params" VALUES('algo.name','hfoa','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.population','3','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.init','hybrid','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.nih_share','0.4','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.omega1','0.708','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.rule','nearest','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.w_sp','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.t_sp','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.t_re','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.smell','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.vision','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.two_opt','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.or_opt','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.two_opt_star','False','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.smell_tries','3','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.vision_tries','6','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.neighbours','16','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.field_of_view','4','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.scatter','2','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.gather_every','1','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.tolerance','0.526','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.restarts','True','9458f90685414306afbf0f593c8721d9');
INSERT INTO "params" VALUES('algo.name','hfoa','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.population','10','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.init','nih','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.nih_share','0.4','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.omega1','0.679','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.rule','nearest','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.w_sp','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.t_sp','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.t_re','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.smell','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.vision','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.two_opt','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.or_opt','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.two_opt_star','False','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.smell_tries','1','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.vision_tries','3','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.neighbours','11','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.field_of_view','1','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.scatter','12','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.gather_every','97','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.tolerance','0.4008','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.restarts','True','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "params" VALUES('algo.name','hfoa','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.population','10','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.init','nih','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.nih_share','0.4','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.omega1','0.766','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.rule','nearest','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.w_sp','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.t_sp','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.t_re','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.smell','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.vision','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.two_opt','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.or_opt','True','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.two_opt_star','False','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.smell_tries','1','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.vision_tries','4','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.neighbours','5','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.field_of_view','5','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.scatter','21','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.gather_every','1','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.tolerance','0.859','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "params" VALUES('algo.restarts','True','0ffc12fc78834b6b859ec5a0028ba447');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('116efc38bf414740b6a3dc7d11f1c70d','hfoa day.xlsx seed 1','UNKNOWN','','','unknown','FINISHED',1797758569770,1797758570094,'','active','file://@FOLDER@/mlflow-artifacts/116efc38bf414740b6a3dc7d11f1c70d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2592c5d8ab654eeebd5637d28a12b426','bench bench','UNKNOWN','','','unknown','FINISHED',1797758580872,1797758585951,'','active','file://@FOLDER@/mlflow-artifacts/2592c5d8ab654eeebd5637d28a12b426/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ddb6f650cbc24653b32e91c3ecdc3e5a','hfoa','UNKNOWN','','','unknown','FINISHED',1797758580885,1797758585912,'','active','file://@FOLDER@/mlflow-artifacts/ddb6f650cbc24653b32e91c3ecdc3e5a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('04c06f6a09fc4b2a976b9b3728f4ecaf','nih','UNKNOWN','','','unknown','FINISHED',1797758580906,1797758585932,'','active','file://@FOLDER@/mlflow-artifacts/04c06f6a09fc4b2a976b9b3728f4ecaf/artifacts',1,NULL);
INSERT INTO "runs" VALUES('feed6c19edc042f5bc76386b864c9e23','hfoa day.xlsx seed 1','UNKNOWN','','','unknown','FINISHED',1797758582689,1797758582923,'','active','file://@FOLDER@/mlflow-artifacts/feed6c19edc042f5bc76386b864c9e23/artifacts',1,NULL);
INSERT INTO "runs" VALUES('36acecb7c97d459ca87abad4b95e5aa8','nih day.xlsx seed 1','UNKNOWN','','','unknown','FINISHED',1797758583137,1797758583139,'','active','file://@FOLDER@/mlflow-artifacts/36acecb7c97d459ca87abad4b95e5aa8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5ad8df355fb2446b907592b936658859','hfoa day.xlsx seed 2','UNKNOWN','','','unknown','FINISHED',1797758583403,1797758583447,'','active','file://@FOLDER@/mlflow-artifacts/5ad8df355fb2446b907592b936658859/artifacts',1,NULL);
INSERT INTO "runs" VALUES('920c065ed7e54a2baf1209426e3c0878','nih day.xlsx seed 2','UNKNOWN','','','unknown','FINISHED',1797758583523,1797758583538,'','active','file://@FOLDER@/mlflow-artifacts/920c065ed7e54a2baf1209426e3c0878/artifacts',1,NULL);
INSERT INTO "runs" VALUES('416d999b51be436291444a9dc842186a','tune hfoa_fssp','UNKNOWN','','','unknown','FINISHED',1797758593633,1797758596258,'','active','file://@FOLDER@/mlflow-artifacts/416d999b51be436291444a9dc842186a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9458f90685414306afbf0f593c8721d9','trial 0','UNKNOWN','','','unknown','FINISHED',1797758595425,1797758595512,'','active','file://@FOLDER@/mlflow-artifacts/9458f90685414306afbf0f593c8721d9/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d1eb3c97fec345c6ad1b3ccdcb22b490','trial 1','UNKNOWN','','','unknown','FINISHED',1797758595760,1797758595844,'','active','file://@FOLDER@/mlflow-artifacts/d1eb3c97fec345c6ad1b3ccdcb22b490/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0ffc12fc78834b6b859ec5a0028ba447','trial 2','UNKNOWN','','','unknown','FINISHED',1797758596064,1797758596132,'','active','file://@FOLDER@/mlflow-artifacts/0ffc12fc78834b6b859ec5a0028ba447/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('format_version','1','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('kind','run','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('problem','fssp','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('instance','day.xlsx','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('group','other','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('fingerprint','83bb53469378401e','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('convention','prospect','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('maximise','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('algorithm','hfoa','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('budget','{"iterations": 3}','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('seed','1','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('threads','1','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('feasible','True','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('hardware','{"cores": 2, "cpu": "AMD EPYC", "system": "Linux x86_64"}','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('versions','{"highspy": "1.16.1", "numba": "0.68.1", "numpy": "2.4.6", "python": "3.11.7", "pyvrp": "0.14.1", "routebench": "0.2.0"}','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('mlflow.runName','hfoa day.xlsx seed 1','116efc38bf414740b6a3dc7d11f1c70d');
INSERT INTO "tags" VALUES('format_version','1','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('node','unknown','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('kind','benchmark','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('problem','fssp','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('mlflow.runName','bench bench','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('format_version','1','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('node','be51793611e908df31a70520','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('kind','summary','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('problem','fssp','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('algorithm','hfoa','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2592c5d8ab654eeebd5637d28a12b426','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('mlflow.runName','hfoa','ddb6f650cbc24653b32e91c3ecdc3e5a');
INSERT INTO "tags" VALUES('format_version','1','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('node','12376f4e7fc48b83f771063f','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('kind','summary','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('problem','fssp','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('algorithm','nih','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2592c5d8ab654eeebd5637d28a12b426','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('mlflow.runName','nih','04c06f6a09fc4b2a976b9b3728f4ecaf');
INSERT INTO "tags" VALUES('format_version','1','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('kind','run','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('problem','fssp','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('instance','day.xlsx','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('group','other','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('fingerprint','83bb53469378401e','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('convention','prospect','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('maximise','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('algorithm','hfoa','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('budget','{"iterations": 3}','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('seed','1','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('threads','1','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('feasible','True','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('hardware','{"cores": 2, "cpu": "AMD EPYC", "system": "Linux x86_64"}','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('versions','{"highspy": "1.16.1", "numba": "0.68.1", "numpy": "2.4.6", "python": "3.11.7", "pyvrp": "0.14.1", "routebench": "0.2.0"}','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('node','cb24055d527b315745e94220','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('key','715285437eace6a1de477b39','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ddb6f650cbc24653b32e91c3ecdc3e5a','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('mlflow.runName','hfoa day.xlsx seed 1','feed6c19edc042f5bc76386b864c9e23');
INSERT INTO "tags" VALUES('format_version','1','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('kind','run','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('problem','fssp','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('instance','day.xlsx','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('group','other','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('fingerprint','83bb53469378401e','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('convention','prospect','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('maximise','True','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('algorithm','nih','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('budget','{"iterations": 3}','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('seed','1','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('threads','1','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('feasible','True','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('hardware','{"cores": 2, "cpu": "AMD EPYC", "system": "Linux x86_64"}','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('versions','{"highspy": "1.16.1", "numba": "0.68.1", "numpy": "2.4.6", "python": "3.11.7", "pyvrp": "0.14.1", "routebench": "0.2.0"}','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('node','00ca21fef7b29e8bb5ec9dcf','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('key','a9044c59f64067ece6af476e','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('mlflow.parentRunId','04c06f6a09fc4b2a976b9b3728f4ecaf','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('mlflow.runName','nih day.xlsx seed 1','36acecb7c97d459ca87abad4b95e5aa8');
INSERT INTO "tags" VALUES('format_version','1','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('kind','run','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('problem','fssp','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('instance','day.xlsx','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('group','other','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('fingerprint','83bb53469378401e','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('convention','prospect','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('maximise','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('algorithm','hfoa','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('budget','{"iterations": 3}','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('seed','2','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('threads','1','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('feasible','True','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('hardware','{"cores": 2, "cpu": "AMD EPYC", "system": "Linux x86_64"}','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('versions','{"highspy": "1.16.1", "numba": "0.68.1", "numpy": "2.4.6", "python": "3.11.7", "pyvrp": "0.14.1", "routebench": "0.2.0"}','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('node','0a1134376cfe20ffc8e4042b','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('key','f83b613799168e6e76923c01','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ddb6f650cbc24653b32e91c3ecdc3e5a','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('mlflow.runName','hfoa day.xlsx seed 2','5ad8df355fb2446b907592b936658859');
INSERT INTO "tags" VALUES('format_version','1','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('kind','run','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('problem','fssp','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('instance','day.xlsx','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('group','other','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('fingerprint','83bb53469378401e','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('convention','prospect','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('maximise','True','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('algorithm','nih','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('budget','{"iterations": 3}','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('seed','2','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('threads','1','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('feasible','True','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('hardware','{"cores": 2, "cpu": "AMD EPYC", "system": "Linux x86_64"}','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('versions','{"highspy": "1.16.1", "numba": "0.68.1", "numpy": "2.4.6", "python": "3.11.7", "pyvrp": "0.14.1", "routebench": "0.2.0"}','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('benchmark','6e9fde5ca9ce41cfa9e01d7cb1348c49','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('node','49bc2ea0a0cba930003f0a5e','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('key','cbd3c3bfa8aaab9cdbf1992c','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('mlflow.parentRunId','04c06f6a09fc4b2a976b9b3728f4ecaf','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('mlflow.runName','nih day.xlsx seed 2','920c065ed7e54a2baf1209426e3c0878');
INSERT INTO "tags" VALUES('verdict','hfoa ranks first (mean rank 1.00, mean RPI 0.00), but there is too little data to say whether any difference is significant.','2592c5d8ab654eeebd5637d28a12b426');
INSERT INTO "tags" VALUES('format_version','1','416d999b51be436291444a9dc842186a');
INSERT INTO "tags" VALUES('study','af68e8fef1634d08a9282126730e4a25','416d999b51be436291444a9dc842186a');
INSERT INTO "tags" VALUES('problem','fssp','416d999b51be436291444a9dc842186a');
INSERT INTO "tags" VALUES('algorithm','hfoa','416d999b51be436291444a9dc842186a');
INSERT INTO "tags" VALUES('kind','study','416d999b51be436291444a9dc842186a');
INSERT INTO "tags" VALUES('mlflow.runName','tune hfoa_fssp','416d999b51be436291444a9dc842186a');
INSERT INTO "tags" VALUES('format_version','1','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('study','af68e8fef1634d08a9282126730e4a25','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('problem','fssp','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('algorithm','hfoa','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('kind','trial','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('trial','0','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('state','complete','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('mlflow.parentRunId','416d999b51be436291444a9dc842186a','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','9458f90685414306afbf0f593c8721d9');
INSERT INTO "tags" VALUES('format_version','1','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('study','af68e8fef1634d08a9282126730e4a25','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('problem','fssp','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('algorithm','hfoa','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('kind','trial','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('trial','1','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('state','complete','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('mlflow.parentRunId','416d999b51be436291444a9dc842186a','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','d1eb3c97fec345c6ad1b3ccdcb22b490');
INSERT INTO "tags" VALUES('format_version','1','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('study','af68e8fef1634d08a9282126730e4a25','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('problem','fssp','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('algorithm','hfoa','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('kind','trial','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('trial','2','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('state','complete','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('mlflow.parentRunId','416d999b51be436291444a9dc842186a','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('mlflow.runName','trial 2','0ffc12fc78834b6b859ec5a0028ba447');
INSERT INTO "tags" VALUES('verdict','No trial was better than the defaults in training. Keep the defaults.','416d999b51be436291444a9dc842186a');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
